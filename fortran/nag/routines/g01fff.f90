! The gamma deviate for a lower tail area, with shape a and scale b. tol is never read.
real(wp) function g01fff(p, a, b, tol, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_kernels, only: dp
  use ta_nag_gamma_calls, only: deviate_call
  implicit none (type, external)
  real(wp), intent(in) :: p, a, b, tol
  integer, intent(inout) :: ifail

  associate (never_read => tol)
  end associate
  g01fff = deviate_call(real(p, dp), real(a, dp), real(b, dp), ifail)
end function g01fff
