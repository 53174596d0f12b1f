! The exponential and the logarithm, without branches or library calls, so that a loop
! which uses them vectorises on any system. Both functions offer more precision than a double.
module ta_elementary
  use, intrinsic :: iso_fortran_env, only: int64
  use ta_coefficients, only: atanh_fit, exp_fit
  use ta_constants, only: dp
  use ta_wide, only: wide, exact_sum, ordered_sum, operator(+), operator(-), operator(*), &
    operator(/)
  implicit none (type, external)
  private
  public :: clamp, decay, exponential, expm1, logarithm, log1p, log_near, wide_log, deviance
  public :: either, expm1_and_excess, rough_deviance, split, times_log2
  public :: binary_exponent, log_remainder, power_of_two

  ! log(2), in a part whose small multiples are exact and the rest.
  real(dp), parameter, public :: log2_hi = 726817.0_dp/2.0_dp**20
  real(dp), parameter, public :: log2_lo = 4.7493250390316723212e-7_dp
  real(dp), parameter, public :: log2 = log2_hi + log2_lo
  real(dp), parameter, public :: log2_rest = 2.3190468138462995584e-17_dp  ! what log2 lacks

  ! A whole number added to this stands in the low bits of the sum.
  real(dp), parameter :: shifter = 1.5_dp*2.0_dp**52

contains

  elemental real(dp) function clamp(x, low, high)
    real(dp), intent(in) :: x, low, high

    clamp = min(max(x, low), high)
  end function clamp

  ! The first of two finite numbers if the test's sign is plus, and otherwise the second. For a
  ! choice that a processor cannot foresee, this is quicker than a branch.
  elemental real(dp) function either(first, second, test)
    real(dp), intent(in) :: first, second, test

    either = (0.5_dp + sign(0.5_dp, test))*first + (0.5_dp - sign(0.5_dp, test))*second
  end function either

  ! The whole number nearest to x, for |x| < 2**31. The sum holds the fraction in its last 20 bits.
  ! Clearing those works in any rounding mode, and a compiler cannot cancel it.
  elemental real(dp) function whole_near(x)
    real(dp), intent(in) :: x
    real(dp), parameter :: base = shifter/2**20

    whole_near = transfer(iand(transfer((base + 0.5_dp) + x, 0_int64), -2_int64**20), x) - base
  end function whole_near

  ! 2**k for a whole k from -1022 to 1023.
  elemental real(dp) function power_of_two(k)
    real(dp), intent(in) :: k

    power_of_two = transfer(shiftl(transfer(k + (shifter + 1023), 0_int64), 52), k)
  end function power_of_two

  ! k log(2) for a whole k.
  elemental type(wide) function times_log2(k)
    real(dp), intent(in) :: k

    times_log2 = ordered_sum(k*log2_hi, k*log2_lo)
  end function times_log2

  ! exp(r) - 1 for |r| <= log(2)/2.
  elemental real(dp) function reduced_expm1(r)
    real(dp), intent(in) :: r

    reduced_expm1 = r + r*r*exp_fit(r)
  end function reduced_expm1

  ! factor exp(-depth), for depth > -720. It underflows or overflows only if the product does.
  elemental real(dp) function decay(factor, depth)
    real(dp), intent(in) :: factor
    type(wide), intent(in) :: depth
    real(dp), parameter :: deepest = 1400
    real(dp) :: d, k, first, r

    d = min(depth%hi, deepest)
    k = whole_near(-d*(1/log2))
    r = (-d - k*log2_hi) - (k*log2_lo + min(max(depth%lo, -0.01_dp), 0.01_dp))
    first = clamp(k, -1000.0_dp, 1000.0_dp)
    decay = ((factor + factor*reduced_expm1(r))*power_of_two(k - first))*power_of_two(first)
  end function decay

  ! exp(x) for x <= 709.
  elemental real(dp) function exponential(x)
    real(dp), intent(in) :: x

    exponential = decay(1.0_dp, wide(-x, 0.0_dp))
  end function exponential

  ! exp(x) - 1 for x <= 709.
  elemental real(dp) function expm1(x)
    real(dp), intent(in) :: x

    expm1 = merge(reduced_expm1(clamp(x, -1.0_dp, 1.0_dp)), exponential(x) - 1, abs(x) < log2/2)
  end function expm1

  ! exp(x) - 1, and its excess over x, for x <= 700. Neither loses digits near 0.
  elemental subroutine expm1_and_excess(x, whole, excess)
    real(dp), intent(in) :: x
    real(dp), intent(out) :: whole, excess
    real(dp) :: k, r, rest

    k = whole_near(max(x, -700.0_dp)*(1/log2))
    r = (max(x, -700.0_dp) - k*log2_hi) - k*log2_lo
    rest = r*r*exp_fit(r)
    whole = (power_of_two(k) - 1) + power_of_two(k)*(r + rest)
    excess = merge(rest, whole - x, k == 0)
  end subroutine expm1_and_excess

  ! The whole k that puts x/2**k between sqrt(1/2) and sqrt(2), for a positive normal x.
  elemental real(dp) function binary_exponent(x)
    real(dp), intent(in) :: x
    integer(int64), parameter :: offset = &
      transfer(1.0_dp, 0_int64) - transfer(sqrt(0.5_dp), 0_int64)

    binary_exponent = transfer(ior(shiftr(transfer(x, 0_int64) + offset, 52), &
                                   transfer(shifter, 0_int64)), x) - (shifter + 1023)
  end function binary_exponent

  ! Writes any positive finite x as leading 2**k, with leading near 1.
  elemental subroutine split(x, k, leading)
    real(dp), intent(in) :: x
    real(dp), intent(out) :: k, leading
    real(dp) :: most

    ! Through integers, so that a compiler that may reorder sums cannot join two shifters.
    most = int(binary_exponent(x))/2
    k = binary_exponent(x*power_of_two(-most))
    leading = (x*power_of_two(-most))*power_of_two(-k)
    k = int(k) + int(most)
  end subroutine split

  ! log((1 + s)/(1 - s)) - 2 s for |s| <= 3 - sqrt(8).
  elemental real(dp) function log_remainder(s)
    real(dp), intent(in) :: s

    log_remainder = s*(s*s)*atanh_fit(s*s)
  end function log_remainder

  ! log(r) for 2**-1022 <= r <= 2**1022, given u = r - 1 too.
  elemental real(dp) function log_near(r, u)
    real(dp), value, intent(in) :: r, u
    real(dp) :: k, v, s

    k = binary_exponent(r)
    v = merge(u, r*power_of_two(-k) - 1, k == 0)
    s = v/(2 + v)
    log_near = k*log2_hi + (v + (log_remainder(s) - v*s + k*log2_lo))
  end function log_near

  elemental real(dp) function logarithm(x)
    real(dp), intent(in) :: x

    logarithm = log_near(x, x - 1)
  end function logarithm

  elemental real(dp) function log1p(u)
    real(dp), intent(in) :: u

    log1p = log_near(1 + u, u)
  end function log1p

  ! Writes r as 2**k (1 + v), and gives s = v/(2 + v). The caller knows u = r - 1 better than
  ! a subtraction here would.
  elemental subroutine reduce(r, u, k, v, s)
    type(wide), value :: r, u  ! copies, so that neither side of a merge has to load from memory
    real(dp), intent(out) :: k
    type(wide), intent(out) :: v, s
    type(wide) :: below

    k = binary_exponent(r%hi)
    v%hi = merge(u%hi, r%hi*power_of_two(-k) - 1, k == 0)
    v%lo = merge(u%lo, r%lo*power_of_two(-k), k == 0)
    below = ordered_sum(2.0_dp, v%hi)
    s = v/wide(below%hi, below%lo + v%lo)
  end subroutine reduce

  ! log(r), given u = r - 1 too.
  elemental type(wide) function wide_log(r, u)
    type(wide), intent(in) :: r, u
    type(wide) :: v, s
    real(dp) :: k

    call reduce(r, u, k, v, s)
    wide_log = ordered_sum(k*log2_hi, 2*s%hi)
    wide_log = ordered_sum(wide_log%hi, wide_log%lo + (2*s%lo + k*log2_lo) + log_remainder(s%hi))
  end function wide_log

  ! r - 1 - log(r), given u = r - 1 too. Nothing cancels near r = 1, where it is u**2/2.
  elemental type(wide) function deviance(r, u)
    type(wide), intent(in) :: r, u
    type(wide) :: v, s, whole, near
    real(dp) :: k

    call reduce(r, u, k, v, s)
    whole = exact_sum(u%hi, -k*log2_hi)
    whole = wide(whole%hi, whole%lo + u%lo) + (-v)
    near = v*s
    deviance = whole + wide(near%hi, near%lo - k*log2_lo - log_remainder(s%hi))
  end function deviance

  ! The same in plain doubles, to a few units in the last place.
  elemental real(dp) function rough_deviance(r, u)
    real(dp), value, intent(in) :: r, u
    real(dp) :: k, w, v, s

    k = binary_exponent(r)
    w = merge(r - 1, u, r < 0.25_dp)
    v = merge(r*power_of_two(-k) - 1, u*power_of_two(-k) + (power_of_two(-k) - 1), r < 0.25_dp)
    s = v/(2 + v)
    rough_deviance = ((w - k*log2_hi) - v) + (v*s - (log_remainder(s) + k*log2_lo))
  end function rough_deviance

end module ta_elementary
