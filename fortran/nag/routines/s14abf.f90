! The log of the gamma function.
real(wp) function s14abf(x, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_kernels, only: dp
  use ta_nag_gamma_calls, only: log_gamma_call
  implicit none (type, external)
  real(wp), intent(in) :: x
  integer, intent(inout) :: ifail

  s14abf = log_gamma_call(real(x, dp), ifail)
end function s14abf
