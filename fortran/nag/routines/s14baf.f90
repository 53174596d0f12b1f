! Both incomplete gamma ratios. They always have full precision, so tol is never read.
subroutine s14baf(a, x, tol, p, q, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_kernels, only: dp
  use ta_nag_gamma_calls, only: ratios_call
  implicit none (type, external)
  real(wp), intent(in) :: a, x, tol
  real(wp), intent(out) :: p, q
  integer, intent(inout) :: ifail

  associate (never_read => tol)
  end associate
  call ratios_call(real(a, dp), real(x, dp), p, q, ifail)
end subroutine s14baf
