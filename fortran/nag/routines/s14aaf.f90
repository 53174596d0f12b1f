! The gamma function.
real(wp) function s14aaf(x, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_kernels, only: dp
  use ta_nag_gamma_calls, only: gamma_call
  implicit none (type, external)
  real(wp), intent(in) :: x
  integer, intent(inout) :: ifail

  s14aaf = gamma_call(real(x, dp), ifail)
end function s14aaf
