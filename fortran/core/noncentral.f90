! The non-central t, chi-square and F distributions, as Poisson mixtures and their limiting forms.
!
! Chi-square is F with a huge second df. For t > 0 and a non-centrality nc > 0, T**2 is F on 1 and
! df degrees of freedom, and each tail of T is half the mixture over j = 0, 1/2, 1, 3/2, ...
! The lower tail also holds P(T < 0) = P(Z > nc) (Guenther, 1978).
module ta_noncentral
  use ta_areas, only: areas, most_shape, lower_side, upper_side
  use ta_constants, only: dp, block_size, root_two_pi, student, chi_square, fisher, noncentral_t, &
    noncentral_chi_square, noncentral_f
  use ta_distribution, only: family_areas
  use ta_far_side, only: far_tails
  use ta_lanes, only: choose, selection
  use ta_limits, only: copy_first, copy_to_first, follow_power_law, reach_end
  use ta_mixture, only: mixture, mixture_tails
  use ta_normal, only: mills_ratio
  use ta_parts, only: parts, add_parts, set_areas
  use ta_wide, only: get, put, exact_product
  implicit none (type, external)
  private
  public :: noncentral_areas, central_family

  ! The density of t is flat, to rounding, within this distance of 0.
  real(dp), parameter, public :: least_t = 2.0_dp**(-200)

  ! Beyond these, each tail follows a power law. For t, the second is a limit on its square.
  real(dp), parameter :: least_x = 2.0_dp**(-300), most_x = 2.0_dp**400

  ! Beyond this chi-square, the second df can no longer be capped.
  real(dp), parameter :: most_c = 2.0_dp**120

contains

  elemental integer function central_family(family)
    integer, intent(in) :: family

    central_family = merge(student, merge(fisher, chi_square, family == noncentral_f), &
                           family == noncentral_t)
  end function central_family

  ! x >= 0, or for t at least least_t. The first df of t is 1, and the second of chi-square is
  ! infinite.
  pure subroutine noncentral_areas(family, n, x, df1, df2, nc, at)
    integer, intent(in) :: family, n
    real(dp), intent(in) :: x(n), df1(n), df2(n), nc(n)
    type(areas), intent(out) :: at
    real(dp), dimension(block_size) :: point, side
    real(dp) :: most, middle
    type(parts) :: total
    integer :: attempt, i

    do i = 1, n
      most = merge(most_c, most_x, df2(i) > 2*most_shape)
      most = merge(most/max(df1(i), 1.0_dp), most, family == noncentral_f .and. most == most_c)
      most = merge(sqrt(most), most, family == noncentral_t)
      point(i) = min(max(x(i), least_x), most)
    end do
    do i = 1, merge(n, 0, count(point(:n) /= x) > 0)
      if (point(i) == x(i) .or. x(i) == 0 .or. x(i) > huge(x)) cycle
      point(i) = set_exponent(x(i), exponent(point(i)) + merge(0, -1, x(i) < point(i)))
    end do
    do i = 1, n
      middle = merge(nc(i), df1(i) + nc(i), family == noncentral_t)
      middle = merge(middle/df1(i), middle, family == noncentral_f)
      side(i) = merge(lower_side, upper_side, point(i) < middle)
    end do

    ! A tiny df puts the median so far from the middle that the other tail may be the smaller.
    do attempt = 1, 2
      if (family == noncentral_t) then
        call t_tails(n, point, df2, nc, side, at, total)
      else
        call f_tails(family, n, point, df1, df2, nc, side, at, total)
      end if
      call set_areas(n, side, total, at)
      if (count(is_larger(side(:n), at%below(:n))) == 0) exit
      side(:n) = merge(-side(:n), side(:n), is_larger(side(:n), at%below(:n)))
    end do

    do i = 1, merge(n, 0, count(point(:n) /= x) > 0)
      if (x(i) == 0 .or. x(i) > huge(x)) then
        call reach_end(merge(lower_side, upper_side, x(i) == 0), at, i)
      else if (point(i) /= x(i)) then
        call carry_out(family, point(i), x(i), df1(i), df2(i), nc(i), at, i)
      end if
    end do
  end subroutine noncentral_areas

  ! Whether the tail on a side is so large that its complement has lost digits.
  elemental logical function is_larger(side, below)
    real(dp), intent(in) :: side, below

    is_larger = side*(0.5_dp - below) > 0.3_dp
  end function is_larger

  ! Takes element i from a point at the limits out to x, which is that times a power of two.
  pure subroutine carry_out(family, point, x, df1, df2, nc, at, i)
    integer, intent(in) :: family, i
    real(dp), intent(in) :: point, x, df1, df2, nc
    type(areas), intent(inout) :: at
    type(areas) :: one
    real(dp) :: c
    integer :: k

    k = exponent(x) - exponent(point)
    call copy_to_first(at, i, one)
    if (k < 0) then
      call follow_power_law(lower_side, df1/2, -k, one)
    else if (df2 <= 2*most_shape) then
      call follow_power_law(upper_side, merge(df2, df2/2, family == noncentral_t), k, one)
    else
      ! Only the log is left of this tail, and in that only the first two terms count.
      call family_areas(central_family(family), 1, [x], [merge(df2, df1, family == noncentral_t)], &
                        [df2], one)
      c = min(x, most_shape)
      c = c*merge(c, merge(df1, 1.0_dp, family == noncentral_f), family == noncentral_t)
      one%depth%hi(1) = one%depth%hi(1) - &
        sqrt(min(c, most_shape))*merge(nc, sqrt(abs(nc)), family == noncentral_t)
    end if
    call copy_first(one, at, i)
  end subroutine carry_out

  pure subroutine f_tails(family, n, x, df1, df2, nc, side, at, total)
    integer, intent(in) :: family, n
    real(dp), intent(in) :: x(n), df1(n), df2(n), nc(n), side(n)
    type(areas), intent(out) :: at
    type(parts), intent(out) :: total
    type(mixture) :: mix
    integer :: i

    do i = 1, n
      mix%a(i) = df1(i)/2
      mix%b(i) = min(df2(i)/2, most_shape)
      call put(mix%c, i, exact_product(x(i), merge(0.5_dp, mix%a(i), &
                                                   family == noncentral_chi_square)))
    end do
    mix%mean%hi(:n) = max(nc/2, least_x)
    mix%mean%lo(:n) = 0
    call mixture_tails(n, mix, 0.0_dp, side, at, total)
  end subroutine f_tails

  ! On the far side, the tail is always the upper.
  pure subroutine t_tails(n, all_t, all_df, all_nc, all_side, at, total)
    integer, intent(in) :: n
    real(dp), intent(in) :: all_t(n), all_df(n), all_nc(n), all_side(n)
    type(areas), intent(out) :: at
    type(parts), intent(out) :: total
    integer, parameter :: far = 0, near = 1
    real(dp), dimension(block_size) :: t, df, nc, side
    type(selection) :: chosen
    type(parts) :: some
    integer :: method(block_size), wanted, m, i

    method(:n) = merge(near, far, all_nc > least_t)
    do wanted = far, near
      call choose(n, method, wanted, chosen)
      m = chosen%size
      if (m == 0) cycle
      t(:m) = all_t(chosen%index(:m))
      df(:m) = min(all_df(chosen%index(:m)), 2*most_shape)
      nc(:m) = abs(all_nc(chosen%index(:m)))
      side(:m) = all_side(chosen%index(:m))
      if (wanted == far) call far_tails(m, t, df, nc, some)
      if (wanted == near) call near_tails(m, t, df, nc, side, at, some)
      do i = 1, chosen%distinct
        total%front(chosen%index(i)) = some%front(i)
        total%height(chosen%index(i)) = some%height(i)
        call put(total%depth, chosen%index(i), get(some%depth, i))
      end do
    end do
  end subroutine t_tails

  pure subroutine near_tails(n, t, df, nc, side, at, total)
    integer, intent(in) :: n
    real(dp), intent(in) :: t(n), df(n), nc(n), side(n)
    type(areas), intent(out) :: at
    type(parts), intent(out) :: total
    type(mixture) :: mix
    type(parts) :: more
    integer :: i

    do i = 1, n
      mix%a(i) = 0.5_dp
      mix%b(i) = df(i)/2
      call put(mix%c, i, exact_product(t(i), t(i)/2))
      call put(mix%mean, i, exact_product(nc(i), nc(i)/2))
    end do
    call mixture_tails(n, mix, 0.0_dp, side, at, total)
    call mixture_tails(n, mix, 0.5_dp, side, at, more)
    call add_parts(n, more, total)

    ! The slope needs no halving, since log(c) moves twice as fast as log(t).
    do i = 1, n
      total%front(i) = total%front(i)/2
      more%front(i) = mills_ratio(nc(i))*((1 - side(i))/(2*root_two_pi))
      more%height(i) = 0
      more%depth%hi(i) = merge(mix%mean%hi(i), total%depth%hi(i), side(i) < 0)
      more%depth%lo(i) = merge(mix%mean%lo(i), total%depth%lo(i), side(i) < 0)
    end do
    call add_parts(n, more, total)
  end subroutine near_tails

end module ta_noncentral
