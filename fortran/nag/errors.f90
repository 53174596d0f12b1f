! What happens on an error. IFAIL on entry decides: 1 returns in silence, -1 prints and returns, and
! anything else prints and ends the program.
module ta_nag_errors
  use, intrinsic :: iso_fortran_env, only: error_unit, output_unit
  use ta_messages, only: complaint, end_program, say, show
  implicit none (type, external)
  private
  public :: fail, show

  ! Where messages go, or negative for nowhere. Only X04AAF changes it.
  integer, public :: message_unit = error_unit

  ! Only X04ABF reads or changes this one.
  integer, public :: advice_unit = output_unit

contains

  ! Reports that an argument was not what its rule says, and sets IFAIL to code.
  subroutine fail(routine, argument, value, rule, code, ifail)
    character(len=*), intent(in) :: routine, argument, value, rule
    integer, intent(in) :: code
    integer, intent(inout) :: ifail

    if (ifail /= 1 .and. message_unit >= 0) then
      call say(message_unit, complaint(argument, value, rule, "ABNORMAL EXIT from tailarea " &
                                       //"routine "//routine//": IFAIL = "//trim(show(code))))
    end if
    if (ifail /= 1 .and. ifail /= -1) call end_program()
    ifail = code
  end subroutine fail

end module ta_nag_errors
