! The tail of the non-central t on the far side of 0 from its non-centrality, where the terms of the
! mixture alternate. With S for the root of chi-square over its df, the tail is the mean of
! P(Z > t S + d), an integral of positive terms (Witkovsky, 2013).
!
! Let S = centre exp(r), with m = exp(r) - 1. At the centre where (df + t**2) S**2 + t d S = df + 1,
! the integrand is a constant times Mills' ratio times
!
!   exp(-df (m - r) - m - (df + t**2) centre**2 m**2/2).
!
! The trapezoidal rule sums it, in steps that lengthen towards the slowly falling side of small S.
module ta_far_side
  use ta_constants, only: dp, block_size, pi
  use ta_elementary, only: deviance, expm1_and_excess, exponential
  use ta_lanes, only: unless_negligible
  use ta_normal, only: mills_ratio
  use ta_parts, only: parts
  use ta_stirling, only: over_gamma_star
  use ta_wide, only: wide, get, put, exact_sum, operator(+), operator(*)
  implicit none (type, external)
  private
  public :: far_tails

  ! Node j stands at r = step (j - stretch (exp(-growth j) - 1)).
  real(dp), parameter :: stretch = 0.15_dp, growth = 0.22_dp
  integer, parameter :: most_nodes = 200

contains

  ! P(T > t) for t > 0 and the non-centrality -d <= 0. The slope is in log(t).
  pure subroutine far_tails(n, t, df, d, total)
    integer, intent(in) :: n
    real(dp), intent(in) :: t(n), df(n), d(n)
    type(parts), intent(out) :: total
    real(dp), dimension(block_size) :: a, shift, square, step, going, over_star, m, term
    real(dp) :: centre, excess, swell, place, weight, r, bend
    type(wide) :: s, z
    integer :: i, j, direction

    a(:n) = df/2
    call over_gamma_star(n, a, over_star)
    do i = 1, n
      centre = 2*(df(i) + 1)/(t(i)*d(i) + sqrt((t(i)*d(i))**2 + 4*(df(i) + 1)*(df(i) + t(i)**2)))
      shift(i) = t(i)*centre
      square(i) = (df(i) + t(i)**2)*centre**2
      step(i) = 1/sqrt(1.9_dp*(df(i) + 1 + square(i)) + 50)
      ! At a large df, the distance of the centre from 1 needs all its digits.
      excess = (1 - shift(i)*(shift(i) + d(i)))/(df(i)*(1 + centre))
      s = exact_sum(1.0_dp, excess)
      call put(total%depth, i, wide(merge(s%hi, centre, min(df(i) - 2, centre - 0.75_dp) > 0), &
                                    merge(s%lo, 0.0_dp, min(df(i) - 2, centre - 0.75_dp) > 0)))
    end do
    do i = 1, n
      s = get(total%depth, i)
      z = s*t(i) + d(i)
      call put(total%depth, i, deviance(s*s, (s + (-1.0_dp))*(s + 1.0_dp))*a(i) + z*z*0.5_dp)
    end do

    total%front(:n) = 0
    total%height(:n) = 0
    do direction = 1, -1, -2
      going(:n) = 1
      do j = min(direction, 0), direction*most_nodes, direction
        swell = stretch*exponential(-growth*j)
        place = j - (swell - stretch)
        weight = 1 + growth*swell
        do i = 1, n
          r = min(step(i)*place, 5.0_dp)
          call expm1_and_excess(r, m(i), bend)
          term(i) = df(i)*bend + m(i) + square(i)*m(i)**2/2
        end do
        term(:n) = going(:n)*weight*exponential(-term(:n))
        do i = 1, n
          total%height(i) = total%height(i) + term(i)*(1 + m(i))
          term(i) = term(i)*mills_ratio(shift(i)*(1 + m(i)) + d(i))
          total%front(i) = total%front(i) + term(i)
          going(i) = merge(1.0_dp, 0.0_dp, unless_negligible(term(i), 16*total%front(i)) > 0)
        end do
        if (count(going(:n) > 0) == 0) exit
      end do
    end do
    do i = 1, n
      weight = step(i)*sqrt(a(i))*over_star(i)/pi
      total%front(i) = total%front(i)*weight
      total%height(i) = total%height(i)*weight*shift(i)
    end do
  end subroutine far_tails

end module ta_far_side
