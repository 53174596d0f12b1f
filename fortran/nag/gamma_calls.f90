! The calls of the gamma function and the gamma distribution, from their arguments to their IFAIL.
module ta_nag_gamma_calls
  use nag_precisions, only: wp => nag_wp
  use ta_kernels, only: dp, gamma_family, infinity, lower_tail, upper_tail, the_area, the_deviate
  use ta_nag_errors, only: fail, show
  use ta_requests, only: domain, gamma_shape, half_open_unit, no_df, no_tail, not_negative, &
    outside, positive, positive_and_finite, tail_of, two_tails, value_of, whole_domain
  implicit none (type, external)
  private
  public :: gamma_call, log_gamma_call, ratios_call, area_call, deviate_call

  ! Past these, the gamma function or its log overflows or underflows.
  type(domain), parameter :: &
    not_large = domain(-infinity, 171.624376956302_dp, .true., "at most 171.624376956302"), &
    not_far_below = domain(-171, infinity, .true., "at least -171"), &
    not_small = domain(5.563e-309_dp, infinity, .false., "at least 5.563E-309 from 0"), &
    not_huge = domain(-infinity, 2.559e305_dp, .true., "at most 2.559E305")

contains

  real(wp) function gamma_call(x, ifail) result(value)
    real(dp), intent(in) :: x
    integer, intent(inout) :: ifail

    value = 0
    if (refused("S14AAF", "X", x, not_large, 1, ifail)) return
    if (refused("S14AAF", "X", x, not_far_below, 2, ifail)) return
    if (outside(not_small, abs(x))) then
      call fail("S14AAF", "X", show(x), not_small%rule, 3, ifail)
    else if (outside(positive, x) .and. x == aint(x)) then
      call fail("S14AAF", "X", show(x), "other than -1, -2, ...", 4, ifail)
    else
      value = gamma(x)
      ifail = 0
    end if
  end function gamma_call

  real(wp) function log_gamma_call(x, ifail) result(value)
    real(dp), intent(in) :: x
    integer, intent(inout) :: ifail

    value = 0
    if (refused("S14ABF", "X", x, positive, 1, ifail)) return
    if (refused("S14ABF", "X", x, not_huge, 2, ifail)) return
    value = log_gamma(x)
    ifail = 0
  end function log_gamma_call

  subroutine ratios_call(a, x, p, q, ifail)
    real(dp), intent(in) :: a, x
    real(wp), intent(out) :: p, q
    integer, intent(inout) :: ifail

    p = 0
    q = 0
    if (refused("S14BAF", "A", a, gamma_shape, 1, ifail)) return
    if (refused("S14BAF", "X", x, not_negative, 2, ifail)) return
    p = of_gamma(the_area, lower_tail, x, a)
    q = of_gamma(the_area, upper_tail, x, a)
    ifail = 0
  end subroutine ratios_call

  real(wp) function area_call(letter, g, a, b, ifail) result(value)
    character(len=1), intent(in) :: letter
    real(dp), intent(in) :: g, a, b
    integer, intent(inout) :: ifail
    integer :: tail

    value = 0
    tail = tail_of(whole_domain(gamma_family, the_area, two_tails), letter)
    if (tail == 0) then
      call fail("G01EFF", "TAIL", show(letter), "'L' or 'U'", 1, ifail)
      return
    end if
    if (refused("G01EFF", "G", g, not_negative, 2, ifail)) return
    if (refused("G01EFF", "A", a, gamma_shape, 3, ifail)) return
    if (refused("G01EFF", "B", b, positive_and_finite, 3, ifail)) return
    value = of_gamma(the_area, tail, g/b, a)
    ifail = 0
  end function area_call

  real(wp) function deviate_call(p, a, b, ifail) result(value)
    real(dp), intent(in) :: p, a, b
    integer, intent(inout) :: ifail

    value = 0
    if (refused("G01FFF", "P", p, half_open_unit, 1, ifail)) return
    if (refused("G01FFF", "A", a, gamma_shape, 2, ifail)) return
    if (refused("G01FFF", "B", b, positive_and_finite, 2, ifail)) return
    value = b*of_gamma(the_deviate, lower_tail, p, a)
    ifail = 0
  end function deviate_call

  real(dp) function of_gamma(quantity, tail, x, a)
    integer, intent(in) :: quantity, tail
    real(dp), intent(in) :: x, a

    of_gamma = value_of(whole_domain(gamma_family, quantity, tail), no_tail, x, a, no_df)
  end function of_gamma

  ! Whether x breaks its rule, in which case the error has been reported.
  logical function refused(routine, name, x, allowed, code, ifail)
    character(len=*), intent(in) :: routine, name
    real(dp), intent(in) :: x
    type(domain), intent(in) :: allowed
    integer, intent(in) :: code
    integer, intent(inout) :: ifail

    refused = outside(allowed, x)
    if (refused) call fail(routine, name, show(x), allowed%rule, code, ifail)
  end function refused

end module ta_nag_gamma_calls
