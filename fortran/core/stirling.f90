! The gamma function with its growth taken out:
!
!   Gamma*(a) = Gamma(a)/(sqrt(2 pi/a) (a/e)**a)                          (Temme, 1979).
!
! It tends to 1, so the densities built on it lose nothing at large df.
module ta_stirling
  use, intrinsic :: iso_fortran_env, only: int64
  use ta_coefficients, only: stirling_above, stirling_below, stirling_series
  use ta_constants, only: dp
  use ta_elementary, only: exponential, log1p
  use ta_lanes, only: note_term
  implicit none (type, external)
  private
  public :: over_gamma_star, split_rising_factorial

contains

  ! 1/Gamma*(a) for 2**-1000 < a < 2**200.
  pure subroutine over_gamma_star(n, a, over_star)
    integer, intent(in) :: n
    real(dp), intent(in) :: a(n)
    real(dp), intent(out) :: over_star(n)
    integer(int64) :: raised
    real(dp) :: step
    integer :: i

    raised = 0
    do i = 1, n
      step = merge(1.0_dp, 0.0_dp, a(i) < 0.5_dp)
      over_star(i) = fitted(a(i) + step)
      call note_term(step, raised)
    end do
    if (raised == 0) return
    do i = 1, n
      if (a(i) < 0.5_dp) over_star(i) = &
        over_star(i)/sqrt(1 + 1/a(i))*exponential(1 - a(i)*log1p(1/a(i)))
    end do
  end subroutine over_gamma_star

  ! 1/Gamma*(a) for a >= 1/2.
  elemental real(dp) function fitted(a)
    real(dp), intent(in) :: a
    real(dp) :: x

    x = min(a, 2.0_dp**60)
    fitted = 1 - stirling_above(x)/(x*stirling_below(x) + stirling_above(x))
  end function fitted

  ! Gamma(b + a)/Gamma(b) = base**a exp(rest). However small a is, rest has a small relative error.
  pure subroutine split_rising_factorial(b, a, base, rest)
    real(dp), intent(in) :: b, a
    real(dp), intent(out) :: base, rest
    real(dp), parameter :: asymptotic = 8
    real(dp) :: excess, change, change_of_square, power
    integer :: k

    ! Step up to where Stirling's series holds; excess is the product of (1 + a/base), less 1.
    base = b
    excess = 0
    do while (base < asymptotic)
      excess = excess + (1 + excess)*(a/base)
      base = base + 1
    end do
    rest = (base + a - 0.5_dp)*log1p(a/base) - a - log1p(excess)

    ! Each term of the series changes by the factor (base/(base + a))**(2 k + 1) = 1 + change.
    change = -a/(base + a)
    change_of_square = change*(2 + change)
    power = 1/base
    do k = 0, ubound(stirling_series, 1)
      rest = rest + stirling_series(k)*power*change
      if (power < epsilon(power)) exit
      change = change + (1 + change)*change_of_square
      power = power/base**2
    end do
  end subroutine split_rising_factorial

end module ta_stirling
