! The beta distribution: both tails and the density, by way of the F distribution.
module ta_beta
  use ta_areas, only: areas
  use ta_constants, only: dp, block_size, infinity
  use ta_elementary, only: clamp
  use ta_fisher, only: extreme_fisher_areas
  use ta_incomplete_beta, only: incomplete_beta
  use ta_wide, only: wide, exact_product, exact_sum, operator(*), operator(/)
  implicit none (type, external)
  private
  public :: beta_areas

contains

  ! 0 <= x <= 1, and a and b are positive and at most 2**50.
  pure subroutine beta_areas(n, x, a, b, p, q, density)
    integer, intent(in) :: n
    real(dp), intent(in) :: x(n), a(n), b(n)
    real(dp), intent(out) :: p(n), q(n), density(n)
    real(dp), parameter :: least = 2.0_dp**(-100), largest_x = 1 - epsilon(x)/2
    real(dp), parameter :: least_slope = 2.0_dp**(-1000)
    real(dp), dimension(block_size) :: safe_x, safe_a, safe_b
    type(wide) :: f(block_size)
    type(areas) :: at
    integer :: i

    do i = 1, n
      safe_x(i) = clamp(x(i), least, largest_x)
      safe_a(i) = max(a(i), least)
      safe_b(i) = max(b(i), least)
      f(i) = exact_product(safe_x(i), safe_b(i))/(exact_sum(1.0_dp, -safe_x(i))*safe_a(i))
    end do
    call incomplete_beta(n, safe_a, safe_b, f, at)
    do i = 1, n
      p(i) = at%below(i)
      q(i) = at%above(i)
      density(i) = at%slope(i)/(safe_x(i)*(1 - safe_x(i)))
    end do

    do i = 1, n
      if (x(i) == 0 .or. x(i) == 1) then
        p(i) = abs(x(i))
        q(i) = 1 - x(i)
        density(i) = merge(end_density(a(i), b(i)), end_density(b(i), a(i)), x(i) == 0)
      else if (min(x(i), a(i), b(i)) < least .or. at%slope(i) < least_slope) then
        call extreme_areas(x(i), a(i), b(i), p(i), q(i), density(i))
        density(i) = extreme_density(x(i), a(i), b(i))
      end if
    end do
  end subroutine beta_areas

  ! The density at the end of the range that belongs to the shape near.
  pure real(dp) function end_density(near, far)
    real(dp), intent(in) :: near, far

    end_density = merge(far, merge(infinity, 0.0_dp, near < 1), near == 1)
  end function end_density

  ! One element, with the exponents kept apart so that nothing overflows.
  pure subroutine extreme_areas(x, a, b, p, q, slope)
    real(dp), intent(in) :: x, a, b
    real(dp), intent(out) :: p, q, slope
    type(wide) :: y

    y = exact_sum(1.0_dp, -x)
    y = wide(fraction(y%hi), scale(y%lo, -exponent(y%hi)))
    call extreme_fisher_areas(exact_product(fraction(x), fraction(b))/(y*fraction(a)), &
                              exponent(x) + exponent(b) - exponent(1 - x) - exponent(a), &
                              2*a, 2*b, p, q, slope)
  end subroutine extreme_areas

  ! The slope, x (1 - x) times the density, may underflow when the density does not. So the factor
  ! x or 1 - x is taken out of the slope by lowering its shape, where that stays positive.
  pure real(dp) function extreme_density(x, a, b) result(density)
    real(dp), intent(in) :: x, a, b
    real(dp) :: p, q, slope

    if (x < 0.5_dp .and. a > 1) then
      call extreme_areas(x, a - 1, b, p, q, slope)
      density = slope*(((a - 1) + b)/(a - 1))/(1 - x)
    else if (x >= 0.5_dp .and. b > 1) then
      call extreme_areas(x, a, b - 1, p, q, slope)
      density = slope*(((b - 1) + a)/(b - 1))/x
    else if (x < tiny(x)/epsilon(x)) then
      ! The density is a multiple of x**(a - 1) here.
      call extreme_areas(sqrt(tiny(x)), a, b, p, q, slope)
      slope = slope/sqrt(tiny(x))*(x/sqrt(tiny(x)))**a
      density = infinity
      if (slope < huge(x)*(x/sqrt(tiny(x)))) density = slope/(x/sqrt(tiny(x)))
    else
      call extreme_areas(x, a, b, p, q, slope)
      density = slope/(x*(1 - x))
    end if
  end function extreme_density

end module ta_beta
