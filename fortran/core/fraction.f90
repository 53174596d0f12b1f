! A continued fraction t + n1/(d1 + n2/(d2 + ...)), summed as the differences of its convergents
! (Steed's method), so that rounding does not build up. Four steps share one division.
!
! The caller scales the fraction so that d1 is 1. After step k, with B for the denominators of the
! convergents, carried is n(k + 1) B(k - 1)/B(k), and the next difference is
! -next/(d(k + 1) + carried).
module ta_fraction
  use ta_constants, only: dp
  use ta_lanes, only: unless_negligible
  implicit none (type, external)
  private
  public :: four_steps

contains

  ! Takes d(k + 1) to d(k + 4), and n(k + 2) to n(k + 5). next becomes 0 once it no longer counts.
  pure subroutine four_steps(d, n, carried, next, total)
    real(dp), intent(in) :: d(4), n(4)
    real(dp), intent(inout) :: carried, next, total
    real(dp) :: b(4), c, inverse

    b(1) = d(1) + carried
    b(2) = d(2)*b(1) + n(1)
    b(3) = d(3)*b(2) + n(2)*b(1)
    b(4) = d(4)*b(3) + n(3)*b(2)
    c = d(4)*(d(3)*d(2) + n(2)) + n(3)*d(2)
    inverse = 1/b(4)
    total = total - (next*c)*inverse
    carried = ((n(4)*b(3))*inverse)
    next = unless_negligible((next*((n(1)*n(2))*(n(3)*n(4))))*inverse**2, total*d(4))
  end subroutine four_steps

end module ta_fraction
