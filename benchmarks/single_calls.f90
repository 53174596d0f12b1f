! Loops that call a NAG-compatible routine once for each value, as an old program does. The
! arguments are those of the loops in peers.c, with the number of a routine in place of the tail.
module single_calls
  use, intrinsic :: iso_c_binding, only: c_double, c_int, c_size_t
  use nag_library, only: g01cef, g01ebf, g01ecf, g01edf, s15abf
  implicit none (type, external)
  private
  public :: single_calls_of

contains

  subroutine single_calls_of(n, routine, step, x, a, b, y) bind(c)
    integer(c_size_t), value, intent(in) :: n, step
    integer(c_int), value, intent(in) :: routine
    real(c_double), intent(in) :: x(0:n - 1), a(0:(n - 1)*step), b(0:(n - 1)*step)
    real(c_double), intent(out) :: y(0:n - 1)
    integer(c_size_t) :: i
    integer :: ifail

    ifail = 0
    select case (routine)
    case (0)
      do i = 0, n - 1
        y(i) = g01ebf("U", x(i), a(i*step), ifail)
      end do
    case (1)
      do i = 0, n - 1
        y(i) = g01ecf("U", x(i), a(i*step), ifail)
      end do
    case (2)
      do i = 0, n - 1
        y(i) = g01edf("U", x(i), a(i*step), b(i*step), ifail)
      end do
    case (3)
      do i = 0, n - 1
        y(i) = s15abf(x(i), ifail)
      end do
    case default
      do i = 0, n - 1
        y(i) = g01cef(x(i), ifail)
      end do
    end select
  end subroutine single_calls_of

end module single_calls
