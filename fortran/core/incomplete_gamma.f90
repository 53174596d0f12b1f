! The incomplete gamma functions P(a, x) and Q(a, x). This file computes the density and chooses a
! method for each element. The method gives the tail that it converges on, as a multiple of the
! slope
!
!   x**a exp(-x)/Gamma(a) = sqrt(a/(2 pi))/Gamma*(a) exp(-a (x/a - 1 - log(x/a))).
module ta_incomplete_gamma
  use ta_areas, only: areas, most_shape, set_tails
  use ta_constants, only: dp, block_size, pi
  use ta_depths, only: gamma_depths
  use ta_elementary, only: decay
  use ta_gamma_fraction, only: gamma_fraction
  use ta_gamma_series, only: gamma_series
  use ta_lanes, only: choose, is_shared, selection
  use ta_small_shape, only: is_small_shape, small_shape_complement
  use ta_stirling, only: over_gamma_star
  use ta_uniform_expansion, only: is_uniform_gamma, uniform_expansion
  use ta_wide, only: wide, wide_block, get, put, exact_sum
  implicit none (type, external)
  private
  public :: incomplete_gamma

contains

  ! Both a and x lie within the limits of ta_areas.
  pure subroutine incomplete_gamma(n, a, x, at)
    integer, intent(in) :: n
    real(dp), intent(in) :: a(n), x(n)
    type(areas), intent(out) :: at
    integer, parameter :: by_series = 1, by_fraction = 2, by_expansion = 3
    real(dp), dimension(block_size) :: side, ratio
    real(dp) :: past
    type(wide_block) :: point, gap
    type(selection) :: chosen
    integer :: method(block_size), i, m

    ! What depends on a alone is computed once if the whole block shares it.
    m = merge(1, n, is_shared(n, a))
    call over_gamma_star(m, a, at%height)
    at%height(m + 1:n) = at%height(1)

    do i = 1, n
      call put(point, i, wide(x(i), 0.0_dp))
      call put(gap, i, exact_sum(x(i), -a(i)))
      at%bend(i) = a(i) - x(i)
    end do
    call gamma_depths(n, a, point, gap, at%depth)
    do i = 1, n
      at%height(i) = sqrt(a(i)*(1/(2*pi)))*at%height(i)
      at%slope(i) = decay(at%height(i), get(at%depth, i))
    end do

    ! side is -1 where the lower tail is computed and 1 where the upper is. The series is the
    ! quicker method, so it goes past the mean for as long as the upper tail keeps its digits.
    do i = 1, n
      past = merge(0.0_dp, reach(a(i)), is_uniform_gamma(a(i), at%depth%hi(i)))
      side(i) = merge(-1.0_dp, 1.0_dp, -at%bend(i) < past)
      method(i) = merge(by_expansion, merge(by_series, by_fraction, side(i) < 0), past == 0)
    end do
    call choose(n, method, by_series, chosen)
    call gamma_series(chosen, a, x, ratio)
    call choose(n, method, by_fraction, chosen)
    call gamma_fraction(chosen, a, x, ratio)
    call choose(n, method, by_expansion, chosen)
    call uniform_expansion(chosen, .true., a, side, at%depth%hi, ratio)
    call set_tails(n, side, ratio, at)

    if (count(a(:m) < 0.5_dp) == 0) return
    do i = 1, n
      if (side(i) > 0 .or. .not. is_small_shape(a(i), at%below(i))) cycle
      at%above(i) = small_shape_complement(a(i), most_shape, x(i)/most_shape)
      at%below(i) = 1 - at%above(i)
    end do
  end subroutine incomplete_gamma

  ! How far past the mean the series is used: to where Q is about 0.15.
  elemental real(dp) function reach(a)
    real(dp), intent(in) :: a

    reach = max(0.5_dp, min(a, 0.75_dp + a/4, 2 + a/8))
  end function reach

end module ta_incomplete_gamma
