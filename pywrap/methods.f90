! The published methods, Wang's and the classic ones, on arrays and by name.
module ta_python_methods
  use ta_kernels, only: dp, not_a_number
  use tailarea_classic, only: boyd_bounds, soms_bounds, soms_normal, soms_t, pinkham_wilk, hill, &
    wallace_t, wallace_t_inverse, wallace_t_bounds, wallace_chisq_bounds, &
    wallace_chisq_tail_bounds, fisher_chisq, wilson_hilferty, paulson
  implicit none (type, external)
  private
  public :: run_method

  ! Each is the name of a Python function, with its variant after a dot.
  character(len=*), parameter, public :: methods(*) = [character(len=25) :: "PROBC", "PROBT", &
    "PROBF", "BOYD_BOUNDS", "SOMS_BOUNDS", "SOMS_NORMAL", "SOMS_T", "PINKHAM_WILK", &
    "PINKHAM_WILK.TERMS", "HILL", "WALLACE_T", "WALLACE_T_INVERSE", "WALLACE_T_BOUNDS", &
    "WALLACE_CHISQ_BOUNDS", "WALLACE_CHISQ_TAIL_BOUNDS", "FISHER_CHISQ", "WILSON_HILFERTY", &
    "PAULSON"]

  ! Wallace's forms come as z = 1 to 6.
  character(len=2), parameter :: forms(6) = ["u ", "u2", "u3", "u4", "u5", "u6"]

  interface
    subroutine dprobc(v, chisq, p)
      import :: dp
      implicit none (type, external)
      real(dp), intent(in) :: v, chisq
      real(dp), intent(out) :: p
    end subroutine dprobc

    subroutine dprobf(v1, v2, f, p)
      import :: dp
      implicit none (type, external)
      real(dp), intent(in) :: v1, v2, f
      real(dp), intent(out) :: p
    end subroutine dprobf
  end interface
  procedure(dprobc) :: dprobt

contains

  subroutine run_method(number, n, x, y, z, first, second)
    integer, intent(in) :: number, n
    real(dp), intent(in) :: x(n), y(n), z(n)
    real(dp), intent(inout) :: first(n), second(n)
    integer :: i

    select case (methods(number))
    case ("PROBC")
      do i = 1, n
        call dprobc(x(i), y(i), first(i))
      end do
    case ("PROBT")
      do i = 1, n
        call dprobt(x(i), y(i), first(i))
      end do
    case ("PROBF")
      do i = 1, n
        call dprobf(x(i), y(i), z(i), first(i))
      end do
    case ("BOYD_BOUNDS")
      call boyd_bounds(x, first, second)
    case ("SOMS_BOUNDS")
      call soms_bounds(x, y, first, second)
    case ("SOMS_NORMAL")
      first = soms_normal(x)
    case ("SOMS_T")
      first = soms_t(x, y)
    case ("PINKHAM_WILK")
      call pinkham_wilk(x, y, first, second)
    case ("PINKHAM_WILK.TERMS")
      call pinkham_wilk(x, y, first, second, whole_number(z))
    case ("HILL")
      first = hill(x, y)
    case ("WALLACE_T")
      first = wallace_t(x, y, forms(int(z(1))))
    case ("WALLACE_T_INVERSE")
      first = wallace_t_inverse(x, y, forms(int(z(1))))
    case ("WALLACE_T_BOUNDS")
      call wallace_t_bounds(x, y, first, second)
    case ("WALLACE_CHISQ_BOUNDS")
      call wallace_chisq_bounds(x, y, first, second)
    case ("WALLACE_CHISQ_TAIL_BOUNDS")
      call wallace_chisq_tail_bounds(x, y, first, second)
    case ("FISHER_CHISQ")
      first = fisher_chisq(x, y)
    case ("WILSON_HILFERTY")
      first = wilson_hilferty(x, y)
    case ("PAULSON")
      first = paulson(x, y, z)
    case default
      first = not_a_number
    end select
  end subroutine run_method

  ! x as an integer, or 0 if it is not one.
  elemental integer function whole_number(x)
    real(dp), intent(in) :: x

    whole_number = 0
    if (abs(x) <= huge(1) .and. x == aint(x)) whole_number = int(x)
  end function whole_number

end module ta_python_methods
