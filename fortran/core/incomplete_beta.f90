! The incomplete beta function I(x; a, b) and its complement. This file computes the density and
! chooses a method for each element. The method gives one tail, as a multiple of the slope.
!
! The point is given as f = (x/a)/(y/b), where y = 1 - x. That is the F statistic, and both x and y
! follow from it without cancellation. With h = a b/(a + b), the slope is
!
!   x**a y**b/B(a, b) = sqrt(h/(2 pi)) Gamma*(a + b)/(Gamma*(a) Gamma*(b)) exp(-depth),
!
! where depth = -a log(x/mean of x) - b log(y/mean of y) (DiDonato and Morris, 1992).
module ta_incomplete_beta
  use ta_areas, only: areas, set_deep, set_tails, shallow
  use ta_beta_fraction, only: beta_fraction
  use ta_constants, only: dp, block_size, pi
  use ta_depths, only: beta_depths
  use ta_elementary, only: clamp, decay, rough_deviance
  use ta_lanes, only: choose, is_shared, selection
  use ta_small_shape, only: is_small_shape, small_shape_complement
  use ta_stirling, only: over_gamma_star
  use ta_uniform_expansion, only: is_uniform, uniform_expansion
  use ta_wide, only: wide_block, get, put
  implicit none (type, external)
  private
  public :: incomplete_beta

contains

  ! a, b and f lie within the limits of ta_areas.
  pure subroutine incomplete_beta(n, a, b, f, at)
    integer, intent(in) :: n
    real(dp), intent(in) :: a(n), b(n)
    type(wide_block), intent(in) :: f
    type(areas), intent(out) :: at
    integer, parameter :: by_fraction = 1, by_expansion = 2
    real(dp), dimension(block_size) :: h, skew, x, y, side, near, far, lambda, ratio
    type(selection) :: chosen
    integer :: method(block_size), i
    real(dp) :: complement, reach

    call shape_factors(n, a, b, h, skew, at%height)
    call locate(n, a, b, h, f, x, y, at)

    ! side is -1 where the lower tail is computed and 1 where the upper is. A fraction converges
    ! slowly near the end of a small shape, so the tail at that end reaches a little past the mean.
    ! An upper tail is the lower tail with a and b swapped: near is the shape at the tail's own end.
    do i = 1, n
      reach = clamp((b(i) - a(i))/2, -0.5_dp, 0.5_dp)
      reach = merge(0.0_dp, reach, is_uniform(h(i), at%depth%hi(i)))
      side(i) = merge(-1.0_dp, 1.0_dp, at%bend(i) + reach >= 0)
      near(i) = merge(a(i), b(i), side(i) < 0)
      far(i) = merge(b(i), a(i), side(i) < 0)
      x(i) = merge(x(i), y(i), side(i) < 0)
      lambda(i) = -side(i)*at%bend(i)
      skew(i) = side(i)*skew(i)
      method(i) = merge(by_expansion, by_fraction, is_uniform(h(i), at%depth%hi(i)))
    end do
    call choose(n, method, by_fraction, chosen)
    call beta_fraction(chosen, near, far, x, lambda, ratio)
    call choose(n, method, by_expansion, chosen)
    call uniform_expansion(chosen, .false., h, skew, at%depth%hi, ratio)

    ! The square root is taken here, where the processor has other work to do beside it.
    do i = 1, n
      at%height(i) = sqrt(a(i)*b(i)*(a(i) + b(i))*(1/(2*pi)))*at%height(i)
      at%slope(i) = decay(at%height(i), get(at%depth, i))
    end do
    call set_tails(n, side, ratio, at)

    if (count(near(:n) < 0.5_dp) == 0) return
    do i = 1, n
      if (.not. is_small_shape(near(i), at%slope(i)*ratio(i))) cycle
      complement = small_shape_complement(near(i), far(i), x(i))
      at%below(i) = merge(1 - complement, complement, side(i) < 0)
      at%above(i) = merge(complement, 1 - complement, side(i) < 0)
    end do
  end subroutine incomplete_beta

  ! What depends on the shapes alone, computed once if the whole block shares them. The height
  ! still lacks a factor of sqrt(a b (a + b)/(2 pi)).
  pure subroutine shape_factors(n, a, b, h, skew, height)
    integer, intent(in) :: n
    real(dp), intent(in) :: a(n), b(n)
    real(dp), intent(out), dimension(block_size) :: h, skew, height
    real(dp), dimension(block_size) :: both, over_a, over_b, over_both
    real(dp) :: inverse
    integer :: i, m

    m = merge(1, n, is_shared(n, a) .and. is_shared(n, b))
    both(:m) = a(:m) + b(:m)
    call over_gamma_star(m, a, over_a)
    call over_gamma_star(m, b, over_b)
    call over_gamma_star(m, both, over_both)
    do i = 1, m
      inverse = 1/(both(i)*over_both(i))
      h(i) = a(i)*b(i)*(inverse*over_both(i))
      skew(i) = (b(i) - a(i))*(inverse*over_both(i))
      height(i) = over_a(i)*over_b(i)*inverse
    end do
    h(m + 1:n) = h(1)
    skew(m + 1:n) = skew(1)
    height(m + 1:n) = height(1)
  end subroutine shape_factors

  ! x and y, the bend and the depth.
  pure subroutine locate(n, a, b, h, f, x, y, at)
    integer, intent(in) :: n
    real(dp), intent(in) :: a(n), b(n), h(n)
    type(wide_block), intent(in) :: f
    real(dp), intent(out), dimension(block_size) :: x, y
    type(areas), intent(inout) :: at
    real(dp), dimension(block_size) :: r, u
    real(dp) :: inverse
    type(selection) :: deep
    integer :: is_deep(block_size), i

    ! Over their means, y is r = 1 - a u and x is f r = 1 + b u. The depth is at most bend**2/(2 h)
    ! over the lesser of the two.
    do i = 1, n
      inverse = 1/(f%hi(i)*a(i) + b(i))
      r(i) = (a(i) + b(i))*inverse
      u(i) = ((f%hi(i) - 1) + f%lo(i))/(f%hi(i)*a(i) + b(i))
      x(i) = ((f%hi(i)*inverse)*a(i))
      y(i) = (b(i)*inverse)
      at%bend(i) = (-a(i)*(b(i)*u(i)))
      is_deep(i) = merge(1, 0, at%bend(i)**2 > 2*shallow*h(i)*(min(f%hi(i), 1.0_dp)*r(i)))
    end do
    call choose(n, is_deep, 1, deep)
    if (deep%distinct == n) then
      call beta_depths(n, a, b, f, at%depth)
      return
    end if
    do i = 1, n
      at%depth%hi(i) = (a(i)*rough_deviance(f%hi(i)*r(i), b(i)*u(i)))
    end do
    do i = 1, n
      at%depth%hi(i) = at%depth%hi(i) + b(i)*rough_deviance(r(i), -a(i)*u(i))
      at%depth%lo(i) = 0
    end do
    if (deep%distinct > 0) call refine_depths(deep, a, b, f, at)
  end subroutine locate

  pure subroutine refine_depths(deep, all_a, all_b, all_f, at)
    type(selection), intent(in) :: deep
    real(dp), intent(in), contiguous :: all_a(:), all_b(:)
    type(wide_block), intent(in) :: all_f
    type(areas), intent(inout) :: at
    real(dp), dimension(block_size) :: a, b
    type(wide_block) :: f, depth
    integer :: i

    do i = 1, deep%size
      a(i) = all_a(deep%index(i))
      b(i) = all_b(deep%index(i))
      call put(f, i, get(all_f, deep%index(i)))
    end do
    call beta_depths(deep%size, a, b, f, depth)
    call set_deep(deep, depth, at)
  end subroutine refine_depths

end module ta_incomplete_beta
