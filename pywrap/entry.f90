! What Python calls. A routine is chosen by its number, as in the package's Routine objects, and
! takes its real arguments in order as x, y and z. Those that it lacks are 1.
module ta_python_entry
  use, intrinsic :: iso_c_binding, only: c_char, c_int, dp => c_double
  use ta_kernels, only: block_size, not_a_number
  use ta_nag_contracts, only: contracts
  use ta_nag_evaluate, only: evaluate_beta, evaluate_many, evaluate_one
  use ta_requests, only: all_inside, any_real
  use ta_stats, only: build_table, table_length
  use tailarea_classic, only: boyd_bounds, soms_bounds, soms_normal, soms_t, pinkham_wilk, hill, &
    wallace_t, wallace_t_inverse, wallace_t_bounds, wallace_chisq_bounds, &
    wallace_chisq_tail_bounds, fisher_chisq, wilson_hilferty, paulson
  implicit none (type, external)
  private
  public :: ta_py_array, ta_py_scalar, ta_py_table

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
    subroutine wngprc(n, v, x, p)
      import :: dp
      implicit none (type, external)
      integer, intent(in) :: n
      real(dp), intent(in) :: v(n), x(n)
      real(dp), intent(out) :: p(n)
    end subroutine wngprc

    subroutine wngprf(n, v1, v2, f, p)
      import :: dp
      implicit none (type, external)
      integer, intent(in) :: n
      real(dp), intent(in) :: v1(n), v2(n), f(n)
      real(dp), intent(out) :: p(n)
    end subroutine wngprf
  end interface
  procedure(wngprc) :: wngprt

contains

  ! n results. Each input has n elements or one, and outputs that the routine lacks are not touched.
  ! faults gets each IFAIL; for a routine without one, it is 1 where an argument is out of its
  ! domain.
  integer(c_int) function ta_py_array(id, n, ntail, tail, nx, x, ny, y, nz, z, &
                                      ntable, table, first, second, third, faults) &
    result(failures) bind(c)
    integer(c_int), value, intent(in) :: id, n, ntail, nx, ny, nz, ntable
    character(kind=c_char, len=1), intent(in) :: tail(ntail)
    real(dp), intent(in), target :: x(nx), y(ny), z(nz)
    real(dp), intent(in) :: table(ntable)
    real(dp), intent(inout) :: first(n), second(n), third(n)
    integer(c_int), intent(out) :: faults(n)
    real(dp), target :: copies(block_size, 3)
    real(dp), pointer, contiguous :: a(:), b(:), c(:)
    integer :: done, m

    if (id <= size(contracts)) then
      call evaluate_many(id, n, tail, x, y, z, first, faults, failures, table)
      return
    end if

    copies(:, 1) = x(1)
    copies(:, 2) = y(1)
    copies(:, 3) = z(1)
    do done = 0, n - 1, block_size
      m = min(block_size, n - done)
      a => copies(:m, 1)
      b => copies(:m, 2)
      c => copies(:m, 3)
      if (nx > 1) a => x(done + 1:done + m)
      if (ny > 1) b => y(done + 1:done + m)
      if (nz > 1) c => z(done + 1:done + m)
      associate (value => first(done + 1:done + m), fault => faults(done + 1:done + m))
        if (id == id_g01eef) then
          call evaluate_beta(m, a, b, c, value, second(done + 1), third(done + 1), fault)
        else
          call method(id, m, a, b, c, value, second(done + 1))
          fault = 0
          if (.not. all_inside(any_real, m, value)) then
            where (value /= value .and. a == a .and. b == b .and. c == c) fault = 1
          end if
        end if
      end associate
    end do
    failures = count(faults /= 0)
  end function ta_py_array

  ! The size of a table for ta_py_array, or 0 if none pays for n results with one tail, y and z.
  ! The table is filled in if there is room.
  integer(c_int) function ta_py_table(id, n, tail, y, z, room, table) result(used) bind(c)
    integer(c_int), value, intent(in) :: id, n, tail, room
    real(dp), value, intent(in) :: y, z
    real(dp), intent(inout) :: table(room)

    used = 0
    if (id > size(contracts)) return
    used = table_length(contracts(id)%request, n, achar(tail), y, z)
    if (used > 0 .and. room == used) then
      call build_table(contracts(id)%request, achar(tail), y, z, table)
    end if
  end function ta_py_table

  ! The short way to one element's results. Any trouble makes the first NaN.
  subroutine ta_py_scalar(id, tail, x, results) bind(c)
    integer(c_int), value, intent(in) :: id, tail
    real(dp), intent(in) :: x(3)
    real(dp), intent(out) :: results(3)
    integer :: fault(1)

    fault = 0
    if (id <= size(contracts)) then
      call evaluate_one(id, achar(tail), x(1), x(2), x(3), results(1), fault(1))
    else if (id == id_g01eef) then
      call evaluate_beta(1, x(1:1), x(2:2), x(3:3), results(1:1), results(2:2), results(3:3), fault)
    else
      call method(id, 1, x(1:1), x(2:2), x(3:3), results(1:1), results(2:2))
    end if
    if (fault(1) /= 0) results(1) = not_a_number
  end subroutine ta_py_scalar

  ! A block of a routine that has no IFAIL.
  subroutine method(id, n, x, y, z, first, second)
    integer, intent(in) :: id, n
    real(dp), intent(in) :: x(n), y(n), z(n)
    real(dp), intent(inout) :: first(n), second(n)

    select case (id)
    case (id_probc)
      call wngprc(n, x, y, first)
    case (id_probt)
      call wngprt(n, x, y, first)
    case (id_probf)
      call wngprf(n, x, y, z, first)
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
      first = wallace_t(x, y, forms(int(z(1))))
    case (id_wallace_t_inverse)
      first = wallace_t_inverse(x, y, forms(int(z(1))))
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
  elemental integer function whole_number(x)
    real(dp), intent(in) :: x

    whole_number = 0
    if (abs(x) <= huge(1) .and. x == aint(x)) whole_number = int(x)
  end function whole_number

end module ta_python_entry
