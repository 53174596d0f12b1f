! The complementary error function.
real(wp) function s15adf(x, ifail)
  use nag_precisions, only: wp => nag_wp
  implicit none (type, external)
  real(wp), intent(in) :: x
  integer, intent(inout) :: ifail

  s15adf = erfc(x)
  ifail = 0
end function s15adf
