! What is asked of a distribution, and the values that its arguments may take.
module ta_requests
  use, intrinsic :: iso_fortran_env, only: int64
  use ta_core, only: compute_derived, compute_one
  use ta_kernels, only: dp, infinity, lower_tail, upper_tail, both_tails, between_tails, normal, &
    not_a_number, beta, gamma_family, binomial, studentized_range, the_deviate, the_log_deviate
  implicit none (type, external)
  private
  public :: domain, request, whole_domain, parameter_domain, broken_rule, tail_of, outside
  public :: copy_checked, gamma_shape, is_fractional, value_of

  ! Which tails a request takes. One that takes no letter holds its own tail in this place.
  integer, parameter, public :: two_tails = 2, four_tails = 4

  ! The results of broken_rule, besides 0.
  integer, parameter, public :: bad_tail = 1, bad_x = 2, bad_df1 = 3, bad_df2 = 4, bad_df3 = 5

  ! What to pass for an argument that a request lacks.
  character(len=1), parameter, public :: no_tail = " "
  real(dp), parameter, public :: no_df = 1

  ! The values that an argument may take, and the words for that in a message.
  type :: domain
    real(dp) :: least, most
    logical :: with_zero  ! whether a least of 0 is itself allowed
    character(len=36) :: rule
  end type domain

  type(domain), parameter, public :: any_real = domain(-infinity, infinity, .true., ""), &
    positive = domain(0, infinity, .false., "above 0"), &
    positive_and_finite = domain(0, huge(1.0_dp), .false., "above 0 and finite"), &
    not_positive = domain(-infinity, 0, .true., "at most 0"), &
    not_negative = domain(0, infinity, .true., "at least 0"), &
    one_or_more = domain(1, infinity, .false., "at least 1"), &
    open_unit = domain(0, nearest(1.0_dp, -1.0_dp), .false., "above 0 and below 1"), &
    half_open_unit = domain(0, nearest(1.0_dp, -1.0_dp), .true., "at least 0 and below 1"), &
    closed_unit = domain(0, 1, .true., "at least 0 and at most 1")

  ! The parameters of the derived distributions, as far as their methods have been verified.
  type(domain), parameter :: &
    gamma_shape = domain(0, 1e300_dp, .false., "above 0 and at most 1e300"), &
    any_count = domain(0, 1e15_dp, .true., "at least 0 and at most 1e15"), &
    upper_df = domain(1e-10_dp, 1e20_dp, .false., "at least 1e-10 and at most 1e20"), &
    lower_df = domain(1e-10_dp, infinity, .false., "at least 1e-10"), &
    shift = domain(-1e4_dp, 1e4_dp, .true., "at least -1e4 and at most 1e4"), &
    squared_shift = domain(0, 1e9_dp, .true., "at least 0 and at most 1e9"), &
    means = domain(2, 1e4_dp, .false., "at least 2 and at most 10000")

  ! Three for each family, in the order of their codes.
  type(domain), parameter :: derived_domains(3*(studentized_range - beta)) = [ &
    gamma_shape, any_real, any_real, &
    any_count, closed_unit, any_real, &
    any_count, any_real, any_real, &
    lower_df, shift, any_real, &
    upper_df, squared_shift, any_real, &
    upper_df, lower_df, squared_shift, &
    means, lower_df, any_real]

  ! x is the statistic, or the area for a deviate. All parameters stand as df, but the derived
  ! distributions have domains of their own. Only the non-central F has a third.
  type :: request
    integer :: family, quantity, tails
    type(domain) :: x, df
  end type request

contains

  ! The request that takes every argument for which its quantity is defined.
  pure type(request) function whole_domain(family, quantity, tails) result(r)
    integer, intent(in) :: family, quantity, tails

    r = request(family, quantity, tails, any_real, positive)
    if (quantity == the_deviate) r%x = closed_unit
    if (quantity == the_log_deviate) r%x = not_positive
    if (family == normal) r%df = any_real
    if (family == beta) r%df = positive_and_finite
  end function whole_domain

  ! The domain of the first, second or third parameter.
  pure type(domain) function parameter_domain(r, position)
    type(request), intent(in) :: r
    integer, intent(in) :: position

    parameter_domain = r%df
    if (r%family > beta) parameter_domain = derived_domains(3*(r%family - gamma_family) + position)
  end function parameter_domain

  ! Whether the first parameter is a number of trials that is not whole.
  elemental logical function is_fractional(r, df1)
    type(request), intent(in) :: r
    real(dp), intent(in) :: df1

    is_fractional = .false.
    if (r%family == binomial) is_fractional = df1 == df1 .and. aint(df1) /= df1
  end function is_fractional

  ! The answer for one element, or NaN. It stands here so that the rules are compiled into it.
  pure real(dp) function value_of(r, letter, x, df1, df2, df3)
    type(request), intent(in) :: r
    character(len=1), intent(in) :: letter
    real(dp), value, intent(in) :: x, df1, df2
    real(dp), intent(in), optional :: df3
    integer :: tail

    value_of = not_a_number
    tail = tail_of(r, letter)
    if (tail == 0 .or. .not. inside(r%x, x)) return
    if (r%family > beta) then
      value_of = derived_value(r, tail, x, df1, df2, df3)
      return
    else if (r%family /= normal) then
      if (.not. (inside(r%df, df1) .and. inside(r%df, df2))) return
    end if
    value_of = compute_one(r%family, r%quantity, tail, x, df1, df2)
  end function value_of

  pure real(dp) function derived_value(r, tail, x, df1, df2, df3) result(y)
    type(request), intent(in) :: r
    integer, value, intent(in) :: tail
    real(dp), value, intent(in) :: x, df1, df2
    real(dp), intent(in), optional :: df3
    real(dp) :: df(3), values(1)
    integer :: i

    y = not_a_number
    df = [df1, df2, no_df]
    if (present(df3)) df(3) = df3
    do i = 1, size(df)
      if (.not. inside(parameter_domain(r, i), df(i))) return
    end do
    if (is_fractional(r, df1)) return
    call compute_derived(r%family, r%quantity, 1, [tail], [x], df(1), df(2), df(3), values)
    y = values(1)
  end function derived_value

  ! The first rule that one element breaks, or 0. NaN breaks no rule.
  elemental integer function broken_rule(r, letter, x, df1, df2, df3)
    type(request), intent(in) :: r
    character(len=1), intent(in) :: letter
    real(dp), intent(in) :: x, df1, df2
    real(dp), intent(in), optional :: df3

    broken_rule = 0
    if (tail_of(r, letter) == 0) then
      broken_rule = bad_tail
    else if (outside(r%x, x)) then
      broken_rule = bad_x
    else if (outside(parameter_domain(r, 1), df1) .or. is_fractional(r, df1)) then
      broken_rule = bad_df1
    else if (outside(parameter_domain(r, 2), df2)) then
      broken_rule = bad_df2
    else if (present(df3)) then
      if (outside(parameter_domain(r, 3), df3)) broken_rule = bad_df3
    end if
  end function broken_rule

  ! The core's code for a tail, in either case, or 0 for a letter that the request does not take.
  elemental integer function tail_of(r, letter) result(tail)
    type(request), intent(in) :: r
    character(len=1), intent(in) :: letter

    tail = ibclr(iachar(letter), 5)
    if (r%tails /= two_tails .and. r%tails /= four_tails) then
      tail = r%tails
    else if (tail == both_tails .or. tail == between_tails) then
      if (r%tails == two_tails) tail = 0
    else if (tail /= lower_tail .and. tail /= upper_tail) then
      tail = 0
    end if
  end function tail_of

  ! NaN is not outside: it breaks no rule.
  elemental logical function outside(allowed, x)
    type(domain), intent(in) :: allowed
    real(dp), intent(in) :: x

    outside = x == x .and. .not. inside(allowed, x)
  end function outside

  elemental logical function inside(allowed, x)
    type(domain), intent(in) :: allowed
    real(dp), intent(in) :: x

    inside = .false.
    if (x /= x) return
    if (x > allowed%least) then
      inside = x <= allowed%most
    else
      inside = x == allowed%least .and. (allowed%with_zero .or. x /= 0)
    end if
  end function inside

  ! Copies x, with a quick test, written to vectorise, that every element is a number within the
  ! domain. It may refuse a subnormal number that is valid.
  pure subroutine copy_checked(allowed, n, x, copy, sound)
    type(domain), intent(in) :: allowed
    integer, intent(in) :: n
    real(dp), intent(in) :: x(n)
    real(dp), intent(out) :: copy(n)
    logical, intent(out) :: sound
    integer(int64) :: low, high
    real(dp) :: least
    integer :: i

    least = merge(allowed%least, max(allowed%least, tiny(x)), allowed%with_zero)
    low = 0
    high = 0
    do i = 1, n
      copy(i) = x(i)
      low = ior(low, transfer(merge(0.0_dp, 1.0_dp, x(i) >= least), low))
      high = ior(high, transfer(merge(0.0_dp, 1.0_dp, x(i) <= allowed%most), high))
    end do
    sound = ior(low, high) == 0
  end subroutine copy_checked

end module ta_requests
