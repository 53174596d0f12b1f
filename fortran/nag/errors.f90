! What happens on an error. IFAIL on entry decides: 1 returns in silence, -1 prints and returns, and
! anything else prints and ends the program.
module ta_nag_errors
  use, intrinsic :: iso_c_binding, only: c_int
  use, intrinsic :: iso_fortran_env, only: error_unit, output_unit
  use ta_kernels, only: dp
  implicit none (type, external)
  private
  public :: fail, show

  ! Where messages go, or negative for nowhere. Only X04AAF changes it.
  integer, public :: message_unit = error_unit

  ! Only X04ABF reads or changes this one.
  integer, public :: advice_unit = output_unit

  interface show
    module procedure show_real, show_integer, show_letter
  end interface

  interface
    ! Unlike STOP, it adds no line of its own to the message.
    subroutine c_exit(status) bind(c, name="exit")
      import :: c_int
      implicit none (type, external)
      integer(c_int), value, intent(in) :: status
    end subroutine c_exit
  end interface

contains

  ! Reports that an argument was not what its rule says, and sets IFAIL to code.
  subroutine fail(routine, argument, value, rule, code, ifail)
    character(len=*), intent(in) :: routine, argument, value, rule
    integer, intent(in) :: code
    integer, intent(inout) :: ifail
    character(len=80) :: lines(3)
    integer :: status, i

    if (ifail /= 1 .and. message_unit >= 0) then
      lines(1) = " ** "//trim(argument)//" = "//trim(value)//" on entry."
      lines(2) = " ** "//trim(argument)//" must be "//trim(rule)//"."
      lines(3) = " ** ABNORMAL EXIT from tailarea routine "//routine//": IFAIL = "//trim(show(code))
      ! One statement, so that the messages of several threads do not mingle.
      write (message_unit, "(a)", iostat=status) (trim(lines(i)), i=1, size(lines))
      if (status /= 0) write (error_unit, "(a)") (trim(lines(i)), i=1, size(lines))
    end if
    if (ifail /= 1 .and. ifail /= -1) call c_exit(1_c_int)
    ifail = code
  end subroutine fail

  character(len=24) function show_real(x) result(text)
    real(dp), intent(in) :: x

    write (text, "(es24.16e3)") x
    text = adjustl(text)
  end function show_real

  character(len=24) function show_integer(i) result(text)
    integer, intent(in) :: i

    write (text, "(i0)") i
  end function show_integer

  ! A control character is shown by its code, so that it cannot disturb the log.
  character(len=24) function show_letter(letter) result(text)
    character(len=1), intent(in) :: letter

    if (iachar(letter) >= iachar(" ") .and. iachar(letter) <= iachar("~")) then
      text = "'"//letter//"'"
    else
      text = "CHAR("//trim(show_integer(ichar(letter)))//")"
    end if
  end function show_letter

end module ta_nag_errors
