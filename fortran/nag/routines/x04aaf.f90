! Reads (iflag = 0) or sets (iflag = 1) the unit for error messages. A negative unit silences them.
subroutine x04aaf(iflag, nerr)
  use ta_nag_errors, only: message_unit
  implicit none (type, external)
  integer, intent(in) :: iflag
  integer, intent(inout) :: nerr

  if (iflag == 0) nerr = message_unit
  if (iflag == 1) message_unit = nerr
end subroutine x04aaf
