! Both tails of the beta distribution, and its density. The result always has full precision, so
! tol is never read; callers leave it unset.
subroutine g01eef(x, a, b, tol, p, q, pdf, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_nag_calls, only: beta_call
  implicit none (type, external)
  real(wp), intent(in) :: x, a, b, tol
  real(wp), intent(out) :: p, q, pdf
  integer, intent(inout) :: ifail

  associate (never_read => tol)
  end associate
  call beta_call(x, a, b, p, q, pdf, ifail)
end subroutine g01eef
