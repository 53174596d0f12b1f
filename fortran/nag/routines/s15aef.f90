! The error function.
real(wp) function s15aef(x, ifail)
  use nag_precisions, only: wp => nag_wp
  implicit none (type, external)
  real(wp), intent(in) :: x
  integer, intent(inout) :: ifail

  s15aef = erf(x)
  ifail = 0
end function s15aef
