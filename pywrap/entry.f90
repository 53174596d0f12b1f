! What Python calls. A routine is chosen by its number, as in tailarea/_routines.py, and takes its
! real arguments in order as x, y and z. Those that it lacks are 1.
module ta_python_entry
  use, intrinsic :: iso_c_binding, only: c_char, c_int
  use ta_constants, only: dp, block_size, not_a_number
  use ta_nag_contracts, only: contracts
  use ta_nag_evaluate, only: evaluate_beta, evaluate_many, evaluate_one, repeat_into
  use tailarea_classic, only: boyd_bounds, soms_bounds, soms_normal, soms_t, pinkham_wilk, hill, &
    wallace_t, wallace_t_inverse, wallace_t_bounds, wallace_chisq_bounds, &
    wallace_chisq_tail_bounds, fisher_chisq, wilson_hilferty, paulson
  implicit none
  private
  public :: ta_py_array, ta_py_scalar

  ! The NAG-compatible functions have the numbers of their contracts.
  enum, bind(c)
    enumerator :: id_g01eef = 20, id_probc, id_probt, id_probf
    enumerator :: id_boyd_bounds = 30, id_soms_bounds, id_soms_normal, id_soms_t, id_pinkham_wilk, &
      id_pinkham_wilk_terms, id_hill, id_wallace_t, id_wallace_t_inverse, id_wallace_t_bounds, &
      id_wallace_chisq_bounds, id_wallace_chisq_tail_bounds, id_fisher_chisq, id_wilson_hilferty, &
      id_paulson
  end enum

  ! Wallace's forms come as z = 1 to 6.
  character(len=2), parameter :: forms(6) = ["u ", "u2", "u3", "u4", "u5", "u6"]

  interface
    subroutine dprobc(v, chisq, p)
      import :: dp
      implicit none
      real(dp), intent(in) :: v, chisq
      real(dp), intent(out) :: p
    end subroutine dprobc

    subroutine dprobf(v1, v2, f, p)
      import :: dp
      implicit none
      real(dp), intent(in) :: v1, v2, f
      real(dp), intent(out) :: p
    end subroutine dprobf
  end interface
  procedure(dprobc) :: dprobt

contains

  ! n results. Each input has n elements or one, and outputs that the routine lacks are not touched.
  ! faults gets each IFAIL; for a routine without one, it is 1 where an argument is out of its domain.
  integer(c_int) function ta_py_array(id, n, ntail, tail, nx, x, ny, y, nz, z, &
                                      first, second, third, faults) result(failures) bind(c)
    integer(c_int), value, intent(in) :: id, n, ntail, nx, ny, nz
    character(kind=c_char, len=1), intent(in) :: tail(ntail)
    real(dp), intent(in) :: x(nx), y(ny), z(nz)
    real(dp), intent(inout) :: first(n), second(n), third(n)
    integer(c_int), intent(out) :: faults(n)
    real(dp), dimension(block_size) :: a, b, c
    integer :: done, m, i

    if (id <= size(contracts)) then
      call evaluate_many(id, n, tail, x, y, z, first, faults, failures)
      return
    end if
    do done = 0, n - 1, block_size
      m = min(block_size, n - done)
      call repeat_into(a(:m), x, done)
      call repeat_into(b(:m), y, done)
      call repeat_into(c(:m), z, done)
      if (id == id_g01eef) then
        call evaluate_beta(m, a, b, c, first(done + 1), second(done + 1), third(done + 1), &
                           faults(done + 1))
        cycle
      end if
      do i = 1, m
        call method(id, a(i), b(i), c(i), first(done + i), second(done + i))
        faults(done + i) = 0
        if (first(done + i) == first(done + i)) cycle
        if (a(i) == a(i) .and. b(i) == b(i) .and. c(i) == c(i)) faults(done + i) = 1
      end do
    end do
    failures = count(faults /= 0)
  end function ta_py_array

  ! The short way to one value of a routine with one result. Any trouble gives NaN.
  real(dp) function ta_py_scalar(id, tail, x, y, z) result(value) bind(c)
    integer(c_int), value, intent(in) :: id, tail
    real(dp), value, intent(in) :: x, y, z
    real(dp) :: unused
    integer :: fault

    if (id <= size(contracts)) then
      call evaluate_one(id, achar(tail), x, y, z, value, fault)
      if (fault /= 0) value = not_a_number
    else
      call method(id, x, y, z, value, unused)
    end if
  end function ta_py_scalar

  ! One element of a routine that has no IFAIL.
  subroutine method(id, x, y, z, first, second)
    integer, intent(in) :: id
    real(dp), intent(in) :: x, y, z
    real(dp), intent(inout) :: first, second

    select case (id)
    case (id_probc)
      call dprobc(x, y, first)
    case (id_probt)
      call dprobt(x, y, first)
    case (id_probf)
      call dprobf(x, y, z, first)
    case (id_boyd_bounds)
      call boyd_bounds(x, first, second)
    case (id_soms_bounds)
      call soms_bounds(x, y, first, second)
    case (id_soms_normal)
      first = soms_normal(x)
    case (id_soms_t)
      first = soms_t(x, y)
    case (id_pinkham_wilk)
      call pinkham_wilk(x, y, first, second)
    case (id_pinkham_wilk_terms)
      call pinkham_wilk(x, y, first, second, whole_number(z))
    case (id_hill)
      first = hill(x, y)
    case (id_wallace_t)
      first = wallace_t(x, y, forms(int(z)))
    case (id_wallace_t_inverse)
      first = wallace_t_inverse(x, y, forms(int(z)))
    case (id_wallace_t_bounds)
      call wallace_t_bounds(x, y, first, second)
    case (id_wallace_chisq_bounds)
      call wallace_chisq_bounds(x, y, first, second)
    case (id_wallace_chisq_tail_bounds)
      call wallace_chisq_tail_bounds(x, y, first, second)
    case (id_fisher_chisq)
      first = fisher_chisq(x, y)
    case (id_wilson_hilferty)
      first = wilson_hilferty(x, y)
    case (id_paulson)
      first = paulson(x, y, z)
    case default
      first = not_a_number
    end select
  end subroutine method

  ! x as an integer, or 0 if it is not one.
  pure integer function whole_number(x)
    real(dp), intent(in) :: x

    whole_number = 0
    if (abs(x) <= huge(1) .and. x == aint(x)) whole_number = int(x)
  end function whole_number

end module ta_python_entry
