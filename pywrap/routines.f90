! Every routine that Python can call, found by its name and then known by a number. A routine takes
! its real arguments in order as x, y, z and w. Those that it lacks are 1. A function of
! tailarea.stats has a second version, whose name ends in +, that also takes loc and scale.
module ta_python_routines
  use, intrinsic :: iso_c_binding, only: c_bool, c_char, c_int, dp => c_double
  use ta_catalogue, only: names, families, quantities, tails
  use ta_nag_contracts, only: contract, contracts, beta_contract, ifail_of
  use ta_python_methods, only: methods, run_method
  use ta_requests, only: domain, request, bad_tail, bad_x, broken_rule, four_tails, no_tail, &
    outside, parameter_domain, positive, whole_domain
  use ta_rescaled, only: evaluate_one, evaluate_rescaled, is_bad_scale
  use ta_stats, only: build_table, evaluate, evaluate_beta, table_length
  implicit none (type, external)
  private
  public :: ta_py_find, ta_py_values, ta_py_faults, ta_py_rule, ta_py_table

  ! The numbers run through NAG's contracts, the published methods, and then tailarea.stats twice.
  type(contract), parameter :: nag(*) = [contracts, beta_contract]
  integer, parameter :: g01eef = size(nag), first_of_stats = size(nag) + size(methods) + 1
  integer, parameter :: first_rescaled = first_of_stats + size(names)

contains

  ! The number for a name in capitals, or 0. spreads is whether ta_py_values takes one element in
  ! place of n.
  integer(c_int) function ta_py_find(length, letters, spreads, rescaled) result(number) bind(c)
    integer(c_int), value, intent(in) :: length
    character(kind=c_char, len=1), intent(in) :: letters(length)
    logical(c_bool), intent(out) :: spreads, rescaled
    character(len=*), parameter :: known(*) = &
      [character(len=max(len(methods), len(names))) :: nag%name, methods, names]
    character(len=length) :: name

    name = transfer(letters, name)
    rescaled = name(length:) == "+"
    if (rescaled) name(length:) = " "
    number = findloc(name == known, .true., dim=1)
    if (rescaled) number = merge(number + size(names), 0, number >= first_of_stats)
    spreads = number < g01eef .or. number >= first_of_stats
  end function ta_py_find

  ! n results, with NaN for each bad element, and a positive number if there is one. Outputs that
  ! the routine lacks are not touched.
  integer(c_int) function ta_py_values(number, n, lengths, tail, x, y, z, w, loc, scale, table, &
                                       first, second, third) result(failures) bind(c)
    integer(c_int), value, intent(in) :: number, n
    integer(c_int), intent(in) :: lengths(8)
    real(dp), intent(in) :: tail(lengths(1)), x(lengths(2)), y(lengths(3)), z(lengths(4))
    real(dp), intent(in) :: w(lengths(5)), loc(lengths(6)), scale(lengths(7))
    real(dp), intent(in), optional :: table(lengths(8))
    real(dp), intent(inout) :: first(n), second(n), third(n)

    if (number == g01eef) then
      call evaluate_beta(request_of(number), n, x, y, z, first, second, third, failures)
    else if (is_method(number)) then
      call run_method(number - g01eef, n, x, y, z, first, second)
      failures = count(is_refusal(first, x, y, z))
    else if (number >= first_rescaled) then
      call evaluate_rescaled(request_of(number), n, x, y, z, w, loc, scale, first, failures, table)
    else if (n == 1 .and. lengths(8) == 0) then
      call evaluate_one(request_of(number), achar(int(tail(1))), x(1), y(1), z(1), w(1), first(1), &
                        failures)
    else
      call evaluate(request_of(number), n, achar(int(tail)), x, y, z, first, failures, table, w)
    end if
  end function ta_py_values

  ! The IFAIL of n elements. A routine that has none gives a positive number for a bad one.
  subroutine ta_py_faults(number, n, tail, x, y, z, w, scale, faults) bind(c)
    integer(c_int), value, intent(in) :: number, n
    real(dp), intent(in) :: tail(n), x(n), y(n), z(n), w(n), scale(n)
    real(dp), intent(out) :: faults(n)
    real(dp), allocatable :: second(:)

    if (number <= g01eef) then
      faults = ifail_of(nag(number), achar(int(tail)), x, y, z)
    else if (is_method(number)) then
      allocate (second(n))
      call run_method(number - g01eef, n, x, y, z, faults, second)
      faults = merge(1, 0, is_refusal(faults, x, y, z))
    else
      faults = broken_rule(request_of(number), no_tail, x, y, z, w)
      where (is_bad_scale(scale)) faults = 1
    end if
  end subroutine ta_py_faults

  ! Which of tail, x, y, z and w breaks a rule of a true routine, from 1 to 5, and what it must be.
  ! If none does, the position is 0 and the words are for a scale.
  subroutine ta_py_rule(number, tail, x, y, z, w, position, letters) bind(c)
    integer(c_int), value, intent(in) :: number, tail
    real(dp), value, intent(in) :: x, y, z, w
    integer(c_int), intent(out) :: position
    character(kind=c_char, len=1), intent(out) :: letters(40)
    character(len=size(letters)) :: words
    type(request) :: r
    type(domain) :: allowed
    real(dp) :: given(0:5)
    integer :: joint

    r = request_of(number)
    position = broken_rule(r, achar(tail), x, y, z, w)
    given = [0.0_dp, 0.0_dp, x, y, z, w]
    allowed = merge(r%x, positive, position == bad_x)
    if (position > bad_x) allowed = parameter_domain(r, position - bad_x)
    words = allowed%rule
    joint = index(words, " and ")
    if (position == bad_tail) then
      words = merge("'L', 'U', 'S' or 'C'", "'L' or 'U'          ", r%tails == four_tails)
    else if (.not. outside(allowed, given(position))) then
      words = "a whole number"
    else if (joint > 0 .and. given(position) > allowed%most) then
      words = words(joint + len(" and "):)
    else if (joint > 0) then
      words = words(:joint)
    end if
    letters = transfer(words, letters)
  end subroutine ta_py_rule

  ! The length of the table for n results with one tail, y and z, or 0 if none pays. The table is
  ! filled in if that is its room.
  subroutine ta_py_table(number, n, room, table, tail, y, z, length) bind(c)
    integer(c_int), value, intent(in) :: number, n, room, tail
    real(dp), intent(out) :: table(room)
    real(dp), value, intent(in) :: y, z
    integer(c_int), intent(out) :: length

    length = 0
    if (number == g01eef .or. is_method(number)) return
    length = table_length(request_of(number), n, achar(tail), y, z)
    if (length > 0 .and. room == length) then
      call build_table(request_of(number), achar(tail), y, z, table)
    end if
  end subroutine ta_py_table

  pure type(request) function request_of(number)
    integer, intent(in) :: number
    integer :: i

    if (number <= g01eef) then
      request_of = nag(number)%request
    else
      i = mod(number - first_of_stats, size(names)) + 1
      request_of = whole_domain(families(i), quantities(i), tails(i))
    end if
  end function request_of

  pure logical function is_method(number)
    integer, intent(in) :: number

    is_method = number > g01eef .and. number < first_of_stats
  end function is_method

  ! A published method refuses its arguments by giving NaN for numbers.
  elemental logical function is_refusal(result, x, y, z)
    real(dp), intent(in) :: result, x, y, z

    is_refusal = result /= result .and. x == x .and. y == y .and. z == z
  end function is_refusal

end module ta_python_routines
