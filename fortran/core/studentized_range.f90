! The studentized range Q = W/S, where W is the range of k normal values and S the root of
! chi-square over its df. Either tail is an integral of positive terms:
!
!   P(Q > q) = integral of the density of W at w, times P(S < w/q),
!
! and the slope has that of S in its place. The trapezoidal rule sums them in v, where
! w = centre exp(width sinh(v)). The nodes so crowd about the peak of the slope's integrand, where
! at a large df the area of S is a step, and spread out to follow the power laws of a small df or k.
module ta_studentized_range
  use ta_areas, only: areas, least_x, most_shape, lower_side, upper_side
  use ta_constants, only: dp, block_size, root_two_pi, student
  use ta_distribution, only: family_areas
  use ta_elementary, only: clamp, expm1, exponential, log2, logarithm
  use ta_incomplete_beta, only: incomplete_beta
  use ta_limits, only: copy_first, follow_power_law, reach_end
  use ta_normal_range, only: log_range_densities
  use ta_parts, only: parts, set_areas
  use ta_wide, only: wide, wide_block, put, operator(+), operator(*), operator(/)
  implicit none (type, external)
  private
  public :: range_areas

  ! Beyond these, each tail follows a power law.
  real(dp), parameter :: least_q = 2.0_dp**(-60), most_q = 2.0_dp**100

  ! A range this wide comes from one pair of values alone. Up to it, this df is as good as infinite.
  real(dp), parameter :: widest = 32, most_df = 1e19_dp

  real(dp), parameter :: step = 0.07_dp
  integer, parameter :: run = 24, most_runs = 20

contains

  ! q >= 0.
  pure subroutine range_areas(n, q, k, df, at)
    integer, intent(in) :: n
    real(dp), intent(in) :: q(n), k(n), df(n)
    type(areas), intent(out) :: at
    type(areas) :: one
    real(dp) :: point, centre, width, side
    integer :: i, shift

    do i = 1, n
      if (q(i) == 0 .or. q(i) > huge(q)) then
        call reach_end(merge(lower_side, upper_side, q(i) == 0), at, i)
        cycle
      end if
      shift = exponent(q(i)) - exponent(clamp(q(i), least_q, most_q))
      point = scale(q(i), -shift)
      call find_peak(point, k(i), min(df(i), most_df), centre, width, side)
      if (centre > widest) then
        call family_areas(student, 1, [q(i)/sqrt(2.0_dp)], df(i:i), df(i:i), one)
        call multiply(k(i)*(k(i) - 1)/2, one)
      else
        call integrate(point, k(i), min(df(i), most_df), centre, width, side, one)
        if (shift < 0) call follow_power_law(lower_side, k(i) - 1, -shift, one)
        if (shift > 0) call follow_power_law(upper_side, df(i), shift, one)
      end if
      call copy_first(one, at, i)
    end do
  end subroutine range_areas

  ! Multiplies a tiny upper tail by the number of pairs (Bonferroni's bound, here an equality).
  pure subroutine multiply(pairs, one)
    real(dp), intent(in) :: pairs
    type(areas), intent(inout) :: one

    one%above(1) = one%above(1)*pairs
    one%slope(1) = one%slope(1)*pairs
    one%front(1) = one%front(1)*pairs
    one%height(1) = one%height(1)*pairs
  end subroutine multiply

  ! With the density of W taken as exp(-w**2/4) P(|Z| < w/2)**(k - 2), the peak is where
  ! w**2 (1/2 + df/q**2) = 1 + df + (k - 2) share, and the share is d log P(|Z| < w/2)/d log(w).
  !
  ! The upper tail is the smaller, or nearly, if (w/q)**2 is below the median of S**2. At a large df
  ! both round to 1, so it is their distances from 1 that are compared.
  pure subroutine find_peak(q, k, df, w, width, side)
    real(dp), intent(in) :: q, k, df
    real(dp), intent(out) :: w, width, side
    real(dp) :: share, change, gain

    gain = (k - 2)/2
    change = gain
    do
      w = q*sqrt((1 + df + gain)/(df + q*q/2))
      share = w*exp(-min(w*w/8, 500.0_dp))/(root_two_pi*erf(w/sqrt(8.0_dp)))
      if (.not. change > 0.1_dp) exit
      change = change/2
      gain = gain + sign(change, (k - 2)*share - gain)
    end do
    width = 1/sqrt(2*(1 + df + gain) + gain*max(min(w, widest)**2/4 + share - 1, 0.0_dp))
    width = 1/sqrt(1/(4*width)**2 + 1.5_dp)
    if (df > 1) then
      side = sign(upper_side, (q*q/2 - (1 + gain))/(df + q*q/2) - 0.55_dp/df)
    else
      side = sign(upper_side, log(1.4_dp/df) - 2*log2/df - 2*log(w/q))
    end if
  end subroutine find_peak

  ! Sets the first element. Each side of the centre is summed a run of nodes at a time.
  pure subroutine integrate(q, k, df, centre, width, side, one)
    real(dp), intent(in) :: q, k, df, centre, width, side
    type(areas), intent(out) :: one
    real(dp), parameter :: deep = 1e-30_dp
    real(dp), dimension(block_size) :: a, b, w, weight, density, tail, slope
    real(dp) :: grown, r, below, above, front, depth, shown, top, last
    type(wide_block) :: f
    type(wide) :: ratio, change
    type(parts) :: total
    integer :: direction, first, i

    a(:run) = df/2
    b(:run) = most_shape
    ratio = wide(centre, 0.0_dp)/q
    total%front(1) = 0
    total%height(1) = 0
    top = 0
    do direction = 1, -1, -2
      do first = 0, most_runs*run, run
        do i = 1, run
          grown = exponential(direction*step*(first + i - (1 + direction)/2))
          r = clamp(width*(grown - 1/grown)/2, -100.0_dp, 10.0_dp)
          weight(i) = step*width*(grown + 1/grown)/2
          change = wide(expm1(r), 0.0_dp) + 1.0_dp
          change = wide(merge(exponential(r), change%hi, r < -0.5_dp), &
                        merge(0.0_dp, change%lo, r < -0.5_dp))
          w(i) = min(centre*change%hi, 200.0_dp)
          call put(f, i, (ratio*change)*(ratio*change))
        end do
        f%hi(:run) = max(f%hi(:run), least_x)
        call incomplete_beta(run, a, b, f, one)
        call log_range_densities(run, k, w, density)
        do i = 1, run
          below = one%below(i)
          above = one%above(i)
          front = one%front(i)
          depth = one%depth%hi(i)
          shown = merge(below, above, side > 0)
          tail(i) = logarithm(merge(front, shown, shown < deep)*weight(i)) &
                    - merge(depth, 0.0_dp, shown < deep)
          slope(i) = logarithm(2*one%height(i)*weight(i)) - depth
        end do
        if (total%front(1) == 0) top = density(1) + tail(1)
        tail(:run) = exponential(min((density(:run) - top) + tail(:run), 500.0_dp))
        slope(:run) = exponential(min((density(:run) - top) + slope(:run), 500.0_dp))
        total%front(1) = total%front(1) + sum(tail(:run))
        total%height(1) = total%height(1) + sum(slope(:run))
        last = max(tail(run)/total%front(1), slope(run)/total%height(1))
        if (last < epsilon(last)) exit
      end do
    end do
    call put(total%depth, 1, wide(-top, 0.0_dp))
    call set_areas(1, [side], total, one)
  end subroutine integrate

end module ta_studentized_range
