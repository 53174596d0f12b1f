! Reads (iflag = 0) or sets (iflag = 1) the unit for error messages. A negative unit silences them.
subroutine x04aaf(iflag, nerr)
  use ta_nag_errors, only: message_unit
  implicit none (type, external)
  integer, intent(in) :: iflag
  ! It is a constant when it sets the unit, and a variable when it reads it.
  ! allow(missing-intent)
  integer :: nerr

  if (iflag == 0) nerr = message_unit
  if (iflag == 1) message_unit = nerr
end subroutine x04aaf
