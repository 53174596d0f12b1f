! What the vendors' routines share when an argument is bad: its words, and the end of the program.
module ta_messages
  use, intrinsic :: iso_c_binding, only: c_char, c_int, c_new_line, c_null_char, c_size_t
  use, intrinsic :: iso_fortran_env, only: error_unit, output_unit
  use ta_kernels, only: dp
  implicit none (type, external)
  private
  public :: complaint, end_program, say, say_last, show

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

    integer(c_int) function c_puts(text) bind(c, name="puts")
      import :: c_char, c_int
      implicit none (type, external)
      character(kind=c_char, len=1), intent(in) :: text(82)
    end function c_puts

    integer(c_size_t) function c_write(file, text, length) bind(c, name="write")
      import :: c_char, c_int, c_size_t
      implicit none (type, external)
      integer(c_int), value, intent(in) :: file
      integer(c_size_t), value, intent(in) :: length
      character(kind=c_char, len=1), intent(in) :: text(length)
    end function c_write
  end interface

contains

  ! The lines of a message: the value, its rule, and an ending.
  pure function complaint(argument, value, rule, ending) result(lines)
    character(len=*), intent(in) :: argument, value, rule, ending
    character(len=80) :: lines(3)

    lines(1) = " ** "//trim(argument)//" = "//trim(value)//" on entry."
    lines(2) = " ** "//trim(argument)//" must be "//trim(rule)//"."
    lines(3) = " ** "//ending
  end function complaint

  ! Writes to standard error if the unit will not take the lines.
  subroutine say(unit, lines)
    integer, intent(in) :: unit
    character(len=80), intent(in) :: lines(:)
    integer :: status, i

    ! One statement, so that the messages of several threads do not mingle.
    write (unit, "(a)", iostat=status) (trim(lines(i)), i=1, size(lines))
    if (status /= 0) write (error_unit, "(a)") (trim(lines(i)), i=1, size(lines))
  end subroutine say

  ! Says the lines and ends the program. The caller may be inside a WRITE to the same unit, for
  ! which a second WRITE would wait for ever, so the standard units are reached through C. Its
  ! output is flushed after Fortran's.
  subroutine say_last(unit, lines)
    integer, intent(in) :: unit
    character(len=80), intent(in) :: lines(:)
    character(len=82) :: line
    integer(c_size_t) :: written
    integer :: i

    do i = 1, size(lines)
      if (unit == output_unit) then
        line = trim(lines(i))//c_null_char
        written = c_puts(line)
      else if (unit == error_unit) then
        line = trim(lines(i))//c_new_line
        written = c_write(2_c_int, line, len_trim(line, c_size_t))
      else
        call say(unit, lines(i:i))
      end if
    end do
    call end_program()
  end subroutine say_last

  subroutine end_program()
    call c_exit(1_c_int)
  end subroutine end_program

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

end module ta_messages
