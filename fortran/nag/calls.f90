! A call to a NAG-compatible routine, from its arguments to its result and its IFAIL.
module ta_nag_calls
  use ta_kernels, only: dp, fisher
  use ta_nag_contracts, only: contract, contracts, beta_contract
  use ta_nag_errors, only: fail, show
  use ta_nag_evaluate, only: evaluate_beta, evaluate_many, evaluate_one
  use ta_requests, only: four_tails, no_df, no_tail, outside
  implicit none (type, external)
  private
  public :: scalar_call, vector_call, beta_call, no_df, no_tail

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
    integer :: i, failures, at(4)

    do i = 1, size(lengths)
      if (lengths(i) >= 1) cycle
      call fail(name, "L"//argument_name(contracts(id), i, 0), show(lengths(i)), "at least 1", &
                i + 1, ifail)
      return
    end do
    call evaluate_many(id, size(p), tail, x, df1, df2, p, ivalid, failures)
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
    else if (outside(beta_contract%request%x, x)) then
      call fail("G01EEF", "X", show(x), beta_contract%request%x%rule, code(1), ifail)
    else if (outside(beta_contract%request%df, a)) then
      call fail("G01EEF", "A", show(a), beta_contract%request%df%rule, code(1), ifail)
    else
      call fail("G01EEF", "B", show(b), beta_contract%request%df%rule, code(1), ifail)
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
      call fail(name, argument_name(c, 2, at(2)), show(x), c%request%x%rule, code, ifail)
    else if (fault == c%df_ifail .and. outside(c%request%df, df1)) then
      call fail(name, argument_name(c, 3, at(3)), show(df1), c%request%df%rule, code, ifail)
    else if (fault == c%df_ifail) then
      call fail(name, argument_name(c, 4, at(4)), show(df2), c%request%df%rule, code, ifail)
    else if (c%request%tails == four_tails) then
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
    if (c%request%family == fisher) names(3) = "DF1"
    name = names(position)
    if (subscript > 0) name = trim(name)//"("//trim(show(subscript))//")"
  end function argument_name

end module ta_nag_calls
