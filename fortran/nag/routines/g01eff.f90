! A tail area of the gamma distribution with shape a and scale b.
real(wp) function g01eff(tail, g, a, b, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_kernels, only: dp
  use ta_nag_gamma_calls, only: area_call
  implicit none (type, external)
  character(len=1), intent(in) :: tail
  real(wp), intent(in) :: g, a, b
  integer, intent(inout) :: ifail

  g01eff = area_call(tail, real(g, dp), real(a, dp), real(b, dp), ifail)
end function g01eff
