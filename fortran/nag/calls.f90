! A call to a NAG-compatible routine, from its arguments to its result and its IFAIL.
!
! The caller's reals are of the kind wp, that of DOUBLE PRECISION, which a compiler's flags can
! widen. They are converted here to dp, in which the library computes.
module ta_nag_calls
  use, intrinsic :: iso_c_binding, only: c_f_pointer, c_loc
  use, intrinsic :: iso_fortran_env, only: int64
  use nag_precisions, only: wp => nag_wp
  use ta_kernels, only: dp, chi_square, fisher, lower_tail, upper_tail, the_area, the_density
  use ta_nag_contracts, only: contract, contracts, beta_contract, ifail_of
  use ta_nag_errors, only: fail, show
  use ta_requests, only: four_tails, no_tail, outside, whole_domain
  use ta_stats, only: evaluate, evaluate_beta, value_of
  implicit none (type, external)
  private
  public :: scalar_call, whole_df_call, vector_call, beta_call, poisson_call, no_tail

  ! What to pass for a df that a routine lacks.
  real(wp), parameter, public :: no_df = 1

contains

  ! A broken rule gives NaN in ta_stats, so only then is there anything to look into.
  real(wp) function scalar_call(id, tail, x, df1, df2, ifail) result(value)
    integer, intent(in) :: id
    character(len=1), intent(in) :: tail
    real(wp), intent(in) :: x, df1, df2
    integer, intent(inout) :: ifail

    value = value_of(contracts(id)%request, tail, real(x, dp), real(df1, dp), real(df2, dp))
    if (is_nan(value)) then
      call explain(contracts(id), tail, real(x, dp), real(df1, dp), real(df2, dp), value, ifail)
    else
      ifail = 0
    end if
  end function scalar_call

  ! By its bits, since -ffast-math takes x /= x to be false.
  elemental logical function is_nan(x)
    real(wp), intent(in) :: x

    is_nan = ibclr(transfer(real(x, dp), 0_int64), 63) > shiftl(2047_int64, 52)
  end function is_nan

  ! The value stays NaN, with no error, if it came from a NaN that was passed.
  subroutine explain(c, tail, x, df1, df2, value, ifail)
    type(contract), intent(in) :: c
    character(len=1), intent(in) :: tail
    real(dp), intent(in) :: x, df1, df2
    real(wp), intent(inout) :: value
    integer, intent(inout) :: ifail
    integer :: code

    code = ifail_of(c, tail, x, df1, df2)
    if (code == 0) then
      ifail = 0
    else
      value = 0
      call report(c, c%name, code, code, tail, x, df1, df2, [0, 0, 0, 0], ifail)
    end if
  end subroutine explain

  ! Where both arguments are bad, the lower IFAIL wins.
  real(wp) function whole_df_call(c, x, df_name, df, ifail) result(value)
    type(contract), intent(in) :: c
    real(wp), intent(in) :: x
    character(len=*), intent(in) :: df_name
    integer, intent(in) :: df
    integer, intent(inout) :: ifail
    logical :: bad_x, bad_df

    bad_x = outside(c%request%x, real(x, dp))
    bad_df = outside(c%request%df, real(df, dp))
    value = 0
    if (bad_df .and. .not. (bad_x .and. c%x_ifail < c%df_ifail)) then
      call fail(c%name, df_name, show(df), c%request%df%rule, c%df_ifail, ifail)
    else if (bad_x) then
      call fail(c%name, c%x_name, show(real(x, dp)), c%request%x%rule, c%x_ifail, ifail)
    else
      value = value_of(c%request, no_tail, real(x, dp), real(df, dp), 1.0_dp)
      ifail = 0
    end if
  end function whole_df_call

  ! lengths holds those of tail, x, df1 and df2.
  subroutine vector_call(id, name, lengths, tail, x, df1, df2, p, ivalid, ifail)
    integer, intent(in) :: id, lengths(4)
    character(len=*), intent(in) :: name
    character(len=1), intent(in) :: tail(lengths(1))
    real(wp), intent(in) :: x(lengths(2)), df1(lengths(3)), df2(lengths(4))
    real(wp), intent(out) :: p(maxval(lengths))
    integer, intent(out) :: ivalid(maxval(lengths))
    integer, intent(inout) :: ifail
    integer :: i, failures, at(4)

    do i = 1, size(lengths)
      if (lengths(i) >= 1) cycle
      call fail(name, "L"//argument_name(contracts(id), i, 0), show(lengths(i)), "at least 1", &
                i + 1, ifail)
      return
    end do
    call evaluate_converted(contracts(id), lengths, tail, x, df1, df2, p, failures)
    ivalid = 0
    if (failures == 0) then
      ifail = 0
      return
    end if
    do i = 1, size(p)
      if (.not. is_nan(p(i))) cycle
      at = mod(i - 1, lengths) + 1
      ivalid(i) = ifail_of(contracts(id), tail(at(1)), real(x(at(2)), dp), real(df1(at(3)), dp), &
                           real(df2(at(4)), dp))
      if (ivalid(i) /= 0) p(i) = 0
    end do
    do i = 1, size(p)
      if (ivalid(i) /= 0) exit
    end do
    at = mod(i - 1, lengths) + 1
    call report(contracts(id), name, ivalid(i), 1, tail(at(1)), real(x(at(2)), dp), &
                real(df1(at(3)), dp), real(df2(at(4)), dp), at, ifail)
  end subroutine vector_call

  ! The arrays are copied only if wp is not dp. Both branches must compile whatever wp is, so the
  ! first reaches the caller's arrays through their addresses.
  subroutine evaluate_converted(c, lengths, tail, x, df1, df2, p, failures)
    type(contract), intent(in) :: c
    integer, intent(in) :: lengths(4)
    character(len=1), intent(in) :: tail(lengths(1))
    real(wp), intent(in), target :: x(lengths(2)), df1(lengths(3)), df2(lengths(4))
    real(wp), intent(out), target :: p(maxval(lengths))
    integer, intent(out) :: failures
    real(dp), pointer, contiguous :: same_x(:), same_df1(:), same_df2(:), same_p(:)
    real(dp), allocatable :: new_x(:), new_df1(:), new_df2(:), new_p(:)

    if (wp == dp) then
      call c_f_pointer(c_loc(x), same_x, shape(x))
      call c_f_pointer(c_loc(df1), same_df1, shape(df1))
      call c_f_pointer(c_loc(df2), same_df2, shape(df2))
      call c_f_pointer(c_loc(p), same_p, shape(p))
      call evaluate(c%request, size(p), tail, same_x, same_df1, same_df2, same_p, failures)
    else
      allocate (new_x(size(x)), new_df1(size(df1)), new_df2(size(df2)), new_p(size(p)))
      new_x(:) = real(x, dp)
      new_df1(:) = real(df1, dp)
      new_df2(:) = real(df2, dp)
      call evaluate(c%request, size(p), tail, new_x, new_df1, new_df2, new_p, failures)
      p = new_p
    end if
  end subroutine evaluate_converted

  subroutine beta_call(x, a, b, p, q, pdf, ifail)
    real(wp), intent(in) :: x, a, b
    real(wp), intent(out) :: p, q, pdf
    integer, intent(inout) :: ifail
    type(contract), parameter :: c = beta_contract
    real(dp) :: given(3), results(3)
    integer :: failures

    given = real([x, a, b], dp)
    call evaluate_beta(c%request, 1, given(1:1), given(2:2), given(3:3), results(1:1), &
                       results(2:2), results(3:3), failures)
    if (failures > 0) results = 0
    p = results(1)
    q = results(2)
    pdf = results(3)
    if (failures == 0) then
      ifail = 0
    else if (outside(c%request%x, given(1))) then
      call fail(c%name, "X", show(given(1)), c%request%x%rule, c%x_ifail, ifail)
    else if (outside(c%request%df, given(2))) then
      call fail(c%name, "A", show(given(2)), c%request%df%rule, c%df_ifail, ifail)
    else
      call fail(c%name, "B", show(given(3)), c%request%df%rule, c%df_ifail, ifail)
    end if
  end subroutine beta_call

  ! The three are the two areas and twice the density of chi-square, at twice the mean and on
  ! 2 (k + 1) degrees of freedom.
  subroutine poisson_call(mean, k, at_most, above, exactly, ifail)
    real(wp), intent(in) :: mean
    integer, intent(in) :: k
    real(wp), intent(out) :: at_most, above, exactly
    integer, intent(inout) :: ifail

    at_most = 0
    above = 0
    exactly = 0
    if (mean <= 0) then
      call fail("G01BKF", "RLAMDA", show(real(mean, dp)), "above 0", 1, ifail)
    else if (k < 0) then
      call fail("G01BKF", "K", show(k), "at least 0", 2, ifail)
    else if (mean > 1e6_wp) then
      call fail("G01BKF", "RLAMDA", show(real(mean, dp)), "at most 1000000", 3, ifail)
    else
      at_most = of_chi_square(the_area, upper_tail)
      above = of_chi_square(the_area, lower_tail)
      exactly = 2*of_chi_square(the_density, lower_tail)
      ifail = 0
    end if

  contains

    real(dp) function of_chi_square(quantity, tail)
      integer, intent(in) :: quantity, tail

      of_chi_square = value_of(whole_domain(chi_square, quantity, tail), no_tail, &
                               2*real(mean, dp), 2*(k + 1.0_dp), 1.0_dp)
    end function of_chi_square

  end subroutine poisson_call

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
