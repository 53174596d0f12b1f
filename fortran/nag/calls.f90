! A call to a NAG-compatible routine, from its arguments to its result and its IFAIL.
module ta_nag_calls
  use ta_kernels, only: dp, fisher
  use ta_nag_contracts, only: contract, contracts, beta_shape, beta_x, four_tails, outside
  use ta_nag_errors, only: fail, show
  use ta_nag_evaluate, only: evaluate_beta, evaluate_by_table, evaluate_many, evaluate_one, &
    build_table, table_pays
  use ta_table, only: table_size
  implicit none (type, external)
  private
  public :: scalar_call, vector_call, beta_call

  ! What to pass for an argument that a routine lacks.
  character(len=1), parameter, public :: no_tail = " "
  real(dp), parameter, public :: no_df = 1

contains

  real(dp) function scalar_call(id, tail, x, df1, df2, ifail) result(value)
    integer, intent(in) :: id
    character(len=1), intent(in) :: tail
    real(dp), intent(in) :: x, df1, df2
    integer, intent(inout) :: ifail
    integer :: code

    call evaluate_one(id, tail, x, df1, df2, value, code)
    if (code == 0) then
      ifail = 0
    else
      call report(contracts(id), contracts(id)%name, code, code, tail, x, df1, df2, [0, 0, 0, &
                  0], ifail)
    end if
  end function scalar_call

  ! lengths holds those of tail, x, df1 and df2.
  subroutine vector_call(id, name, lengths, tail, x, df1, df2, p, ivalid, ifail)
    integer, intent(in) :: id, lengths(4)
    character(len=*), intent(in) :: name
    character(len=1), intent(in) :: tail(lengths(1))
    real(dp), intent(in) :: x(lengths(2)), df1(lengths(3)), df2(lengths(4))
    real(dp), intent(out) :: p(maxval(lengths))
    integer, intent(out) :: ivalid(maxval(lengths))
    integer, intent(inout) :: ifail
    real(dp), allocatable :: table(:)
    integer :: i, failures, at(4)

    do i = 1, size(lengths)
      if (lengths(i) >= 1) cycle
      call fail(name, "L"//argument_name(contracts(id), i, 0), show(lengths(i)), "at least 1", &
                i + 1, ifail)
      return
    end do
    if (all(lengths([1, 3, 4]) == 1)) then
      if (table_pays(id, size(p), tail(1), df1(1), df2(1))) allocate (table(table_size))
    end if
    if (allocated(table)) then
      call build_table(id, tail(1), df1(1), df2(1), table)
      call evaluate_by_table(table, id, size(p), tail(1), x, df1(1), df2(1), p, ivalid, failures)
    else
      call evaluate_many(id, size(p), tail, x, df1, df2, p, ivalid, failures)
    end if
    if (failures == 0) then
      ifail = 0
      return
    end if
    do i = 1, size(p)
      if (ivalid(i) /= 0) exit
    end do
    at = mod(i - 1, lengths) + 1
    call report(contracts(id), name, ivalid(i), 1, tail(at(1)), x(at(2)), df1(at(3)), &
                df2(at(4)), at, ifail)
  end subroutine vector_call

  subroutine beta_call(x, a, b, p, q, pdf, ifail)
    real(dp), intent(in) :: x, a, b
    real(dp), intent(out) :: p, q, pdf
    integer, intent(inout) :: ifail
    real(dp) :: results(3)
    integer :: code(1)

    call evaluate_beta(1, [x], [a], [b], results(1:1), results(2:2), results(3:3), code)
    p = results(1)
    q = results(2)
    pdf = results(3)
    if (code(1) == 0) then
      ifail = 0
    else if (outside(beta_x, x)) then
      call fail("G01EEF", "X", show(x), beta_x%rule, code(1), ifail)
    else if (outside(beta_shape, a)) then
      call fail("G01EEF", "A", show(a), beta_shape%rule, code(1), ifail)
    else
      call fail("G01EEF", "B", show(b), beta_shape%rule, code(1), ifail)
    end if
  end subroutine beta_call

  ! Names the argument that caused a fault. at holds each argument's subscript, or 0 for a scalar.
  subroutine report(c, name, fault, code, tail, x, df1, df2, at, ifail)
    type(contract), intent(in) :: c
    character(len=*), intent(in) :: name
    integer, intent(in) :: fault, code, at(4)
    character(len=1), intent(in) :: tail
    real(dp), intent(in) :: x, df1, df2
    integer, intent(inout) :: ifail

    if (ifail == 1) then
      ifail = code  ! without the cost of wording a message
    else if (fault == c%x_ifail) then
      call fail(name, argument_name(c, 2, at(2)), show(x), c%x%rule, code, ifail)
    else if (fault == c%df_ifail .and. outside(c%df, df1)) then
      call fail(name, argument_name(c, 3, at(3)), show(df1), c%df%rule, code, ifail)
    else if (fault == c%df_ifail) then
      call fail(name, argument_name(c, 4, at(4)), show(df2), c%df%rule, code, ifail)
    else if (c%tails == four_tails) then
      call fail(name, argument_name(c, 1, at(1)), show(tail), "'L', 'U', 'S' or 'C'", code, ifail)
    else
      call fail(name, argument_name(c, 1, at(1)), show(tail), "'L' or 'U'", code, ifail)
    end if
  end subroutine report

  character(len=20) function argument_name(c, position, subscript) result(name)
    type(contract), intent(in) :: c
    integer, intent(in) :: position, subscript
    character(len=4) :: names(4)

    names = [character(len=4) :: "TAIL", " ", "DF", "DF2"]
    names(2) = c%x_name
    if (c%family == fisher) names(3) = "DF1"
    name = names(position)
    if (subscript > 0) name = trim(name)//"("//trim(show(subscript))//")"
  end function argument_name

end module ta_nag_calls
