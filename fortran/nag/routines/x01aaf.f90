! Pi. x is never read.
real(wp) function x01aaf(x)
  use nag_precisions, only: wp => nag_wp
  implicit none (type, external)
  real(wp), intent(in) :: x

  associate (never_read => x)
  end associate
  x01aaf = acos(-1.0_wp)
end function x01aaf
