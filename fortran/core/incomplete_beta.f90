! The incomplete beta function I(x; a, b) and its complement. This file computes the density and
! chooses a method for each element. The method gives one tail, as a multiple of the slope.
!
! The point is given as f = (x/a)/(y/b), where y = 1 - x. That is the F statistic, and both x and y
! follow from it without cancellation. With h = a b/(a + b), the slope is
!
!   x**a y**b/B(a, b) = sqrt(h/(2 pi)) Gamma*(a + b)/(Gamma*(a) Gamma*(b)) exp(-depth),
!
! where depth = a deviance(x/mean of x) + b deviance(y/mean of y) (DiDonato and Morris, 1992).
module ta_incomplete_beta
  use ta_areas, only: areas, choose_deep, set_deep, set_tails
  use ta_beta_fraction, only: beta_fraction
  use ta_constants, only: dp, block_size, root_two_pi
  use ta_elementary, only: clamp, decay, rough_deviance, scaled_deviances
  use ta_lanes, only: choose, selection
  use ta_small_shape, only: is_small_shape, small_shape_complement
  use ta_stirling, only: gamma_star
  use ta_uniform_expansion, only: is_uniform, uniform_expansion
  use ta_wide, only: wide, wide_block, get, put, exact_sum, operator(+), operator(-), &
    operator(*), operator(/)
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

    call density(n, a, b, f, h, skew, x, y, at)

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
    call set_tails(n, side, ratio, at)

    if (count(near(:n) < 0.5_dp) == 0) return
    do i = 1, n
      if (.not. is_small_shape(near(i), at%slope(i)*ratio(i))) cycle
      complement = small_shape_complement(near(i), far(i), x(i))
      at%below(i) = merge(1 - complement, complement, side(i) < 0)
      at%above(i) = merge(complement, 1 - complement, side(i) < 0)
    end do
  end subroutine incomplete_beta

  ! The slope and bend, and what the methods need of the work that goes into them.
  pure subroutine density(n, a, b, f, h, skew, x, y, at)
    integer, intent(in) :: n
    real(dp), intent(in) :: a(n), b(n)
    type(wide_block), intent(in) :: f
    real(dp), intent(out), dimension(block_size) :: h, skew, x, y
    type(areas), intent(out) :: at
    real(dp), dimension(block_size) :: both, star_a, star_b, r, u
    real(dp) :: inverse
    integer :: i, m

    ! What depends on the shapes alone is computed once if the whole block shares them.
    m = merge(1, n, count(a(:n) /= a(1)) + count(b(:n) /= b(1)) == 0)
    both(:m) = a(:m) + b(:m)
    call gamma_star(m, a, star_a)
    call gamma_star(m, b, star_b)
    call gamma_star(m, both, at%height)
    do i = 1, m
      h(i) = a(i)*b(i)*(1/both(i))
      skew(i) = (b(i) - a(i))*(1/both(i))
      at%height(i) = sqrt(h(i))*at%height(i)/(root_two_pi*star_a(i)*star_b(i))
    end do
    h(m + 1:n) = h(1)
    skew(m + 1:n) = skew(1)
    at%height(m + 1:n) = at%height(1)

    ! Over their means, y is r = 1 - a u and x is f r = 1 + b u.
    do i = 1, n
      inverse = 1/(f%hi(i)*a(i) + b(i))
      r(i) = (a(i) + b(i))*inverse
      u(i) = ((f%hi(i) - 1) + f%lo(i))/(f%hi(i)*a(i) + b(i))
      x(i) = ((f%hi(i)*inverse)*a(i))
      y(i) = (b(i)*inverse)
      at%bend(i) = (-a(i)*(b(i)*u(i)))
    end do
    do i = 1, n
      at%depth%hi(i) = (a(i)*rough_deviance(f%hi(i)*r(i), b(i)*u(i)))
    end do
    do i = 1, n
      at%depth%hi(i) = at%depth%hi(i) + b(i)*rough_deviance(r(i), -a(i)*u(i))
    end do
    call refine_depths(n, a, b, f, at)
    do i = 1, n
      at%slope(i) = decay(at%height(i), get(at%depth, i))
    end do
  end subroutine density

  pure subroutine refine_depths(n, all_a, all_b, all_f, at)
    integer, intent(in) :: n
    real(dp), intent(in) :: all_a(n), all_b(n)
    type(wide_block), intent(in) :: all_f
    type(areas), intent(inout) :: at
    real(dp), dimension(block_size) :: a, b
    type(wide_block) :: f, x, y, gap
    type(selection) :: deep
    integer :: i

    call choose_deep(n, at, deep)
    do i = 1, deep%size
      a(i) = all_a(deep%index(i))
      b(i) = all_b(deep%index(i))
      call put(f, i, get(all_f, deep%index(i)))
    end do

    ! x and y become (a + b) x and (a + b) y, whose means are a and b. gap is the first less a.
    do i = 1, deep%size
      call put(x, i, get(f, i)*a(i))
      call put(gap, i, get(x, i) + b(i))
    end do
    do i = 1, deep%size
      call put(x, i, get(x, i)/get(gap, i))
      call put(y, i, wide(b(i), 0.0_dp)/get(gap, i))
    end do
    do i = 1, deep%size
      call put(gap, i, (get(f, i) + (-1.0_dp))*a(i))
    end do
    do i = 1, deep%size
      call put(gap, i, get(gap, i)*get(y, i))
      call put(x, i, get(x, i)*exact_sum(a(i), b(i)))
      call put(y, i, get(y, i)*exact_sum(a(i), b(i)))
    end do
    call scaled_deviances(deep%size, a, x, gap, f)
    do i = 1, deep%size
      call put(gap, i, -get(gap, i))
    end do
    call scaled_deviances(deep%size, b, y, gap, x)
    do i = 1, deep%size
      call put(f, i, get(f, i) + get(x, i))
    end do
    call set_deep(deep, f, at)
  end subroutine refine_depths

end module ta_incomplete_beta
