! The upper tail of the beta distribution where a < 1/2 and x is small. Nearly all the mass then
! lies below x, so one minus the lower tail would lose digits, and the upper tail's own fraction is
! slow.
!
!   I(x; a, b) = exp(e) (1 + a s),   s = sum over j >= 1 of (1 - b)_j x**j/(j! (a + j)),
!
! and e is of the order of a. One minus this is formed without the 1, as Gautschi (1979) did for the
! gamma function, which is the case of a huge b. Such df are rare, so this takes one element at a
! time.
module ta_small_shape
  use ta_constants, only: dp
  use ta_elementary, only: expm1
  use ta_lanes, only: most_steps, unless_negligible
  use ta_stirling, only: split_rising_factorial
  implicit none (type, external)
  private
  public :: is_small_shape, small_shape_complement

contains

  ! Whether the complement of a lower tail, which was computed directly, needs this method.
  elemental logical function is_small_shape(a, direct)
    real(dp), intent(in) :: a, direct

    is_small_shape = min(0.5_dp - a, direct - 0.75_dp) > 0
  end function is_small_shape

  ! 1 - I(x; a, b), for x <= 1/2 and b x <= 1.
  pure real(dp) function small_shape_complement(a, b, x) result(complement)
    real(dp), intent(in) :: a, b, x
    real(dp) :: base_b, rest_b, base_1, rest_1, term, s, excess
    integer :: j

    call split_rising_factorial(b, a, base_b, rest_b)
    call split_rising_factorial(1.0_dp, a, base_1, rest_1)
    excess = expm1(a*log(x*(base_b/base_1)) + (rest_b - rest_1))

    term = 1
    s = 0
    do j = 1, most_steps
      term = unless_negligible(term*((j - b)*x/j), 1.0_dp)
      if (term == 0) exit
      s = s + term/(a + j)
    end do
    complement = -excess - (1 + excess)*a*s
  end function small_shape_complement

end module ta_small_shape
