! Reads (iflag = 0) or sets (iflag = 1) the unit for advisory messages. The library has none of its
! own, but programs ask for this unit to write theirs.
subroutine x04abf(iflag, nadv)
  use ta_nag_errors, only: advice_unit
  implicit none (type, external)
  integer, intent(in) :: iflag
  ! It is a constant when it sets the unit, and a variable when it reads it.
  ! allow(missing-intent)
  integer :: nadv

  if (iflag == 0) nadv = advice_unit
  if (iflag == 1) advice_unit = nadv
end subroutine x04abf
