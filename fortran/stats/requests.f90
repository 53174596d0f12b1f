! What is asked of a distribution, and the values that its arguments may take.
module ta_requests
  use, intrinsic :: iso_fortran_env, only: int64
  use ta_core, only: compute_one
  use ta_kernels, only: dp, infinity, lower_tail, upper_tail, both_tails, between_tails, normal, &
    not_a_number, beta, the_deviate, the_log_deviate
  implicit none (type, external)
  private
  public :: domain, request, whole_domain, broken_rule, tail_of, outside, copy_checked, value_of

  ! Which tails a request takes. One that takes no letter holds its own tail in this place.
  integer, parameter, public :: two_tails = 2, four_tails = 4

  ! The results of broken_rule, besides 0.
  integer, parameter, public :: bad_tail = 1, bad_x = 2, bad_df1 = 3, bad_df2 = 4

  ! What to pass for an argument that a request lacks.
  character(len=1), parameter, public :: no_tail = " "
  real(dp), parameter, public :: no_df = 1

  ! The values that an argument may take, and the words for that in a message.
  type :: domain
    real(dp) :: least, most
    logical :: with_zero
    character(len=28) :: rule
  end type domain

  type(domain), parameter, public :: any_real = domain(-infinity, infinity, .true., ""), &
    positive = domain(0, infinity, .false., "above 0"), &
    positive_and_finite = domain(0, huge(1.0_dp), .false., "above 0 and finite"), &
    not_positive = domain(-infinity, 0, .true., "at most 0"), &
    closed_unit = domain(0, 1, .true., "at least 0 and at most 1")

  ! x is the statistic, or the area for a deviate. The beta distribution's shapes stand as its df.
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

  ! The answer for one element, or NaN. It stands here so that the rules are compiled into it.
  pure real(dp) function value_of(r, letter, x, df1, df2)
    type(request), intent(in) :: r
    character(len=1), intent(in) :: letter
    real(dp), value, intent(in) :: x, df1, df2
    integer :: tail

    value_of = not_a_number
    tail = tail_of(r, letter)
    if (tail == 0 .or. .not. inside(r%x, x)) return
    if (r%family /= normal) then
      if (.not. (inside(r%df, df1) .and. inside(r%df, df2))) return
    end if
    value_of = compute_one(r%family, r%quantity, tail, x, df1, df2)
  end function value_of

  ! The first rule that one element breaks, or 0. NaN breaks no rule.
  elemental integer function broken_rule(r, letter, x, df1, df2)
    type(request), intent(in) :: r
    character(len=1), intent(in) :: letter
    real(dp), intent(in) :: x, df1, df2

    if (tail_of(r, letter) == 0) then
      broken_rule = bad_tail
    else if (outside(r%x, x)) then
      broken_rule = bad_x
    else if (outside(r%df, df1)) then
      broken_rule = bad_df1
    else if (outside(r%df, df2)) then
      broken_rule = bad_df2
    else
      broken_rule = 0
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
    if (x == x) inside = x >= allowed%least .and. x <= allowed%most &
                         .and. (allowed%with_zero .or. x /= 0)
  end function inside

  ! Copies x, with a quick test, written to vectorise, that every element is a number within the
  ! domain. It may refuse a subnormal number that is valid.
  pure subroutine copy_checked(allowed, n, x, copy, sound)
    type(domain), intent(in) :: allowed
    integer, intent(in) :: n
    real(dp), intent(in) :: x(n)
    real(dp), intent(out) :: copy(n)
    logical, intent(out) :: sound
    integer(int64) :: strays
    real(dp) :: least
    integer :: i

    least = merge(allowed%least, max(allowed%least, tiny(x)), allowed%with_zero)
    strays = 0
    do i = 1, n
      copy(i) = x(i)
      strays = ior(strays, transfer(merge(0.0_dp, 1.0_dp, x(i) >= least) &
                                    + merge(0.0_dp, 1.0_dp, x(i) <= allowed%most), strays))
    end do
    sound = strays == 0
  end subroutine copy_checked

end module ta_requests
