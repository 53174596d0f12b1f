! Student's t, by one formula of fixed length for every t and every df but the tiniest.
!
! With a = df/2 and L = log(1 + t**2/df), the area of both tails is the incomplete beta function
!
!   I(a) = 1/B(a, 1/2) * integral from L to infinity of exp(-(a - 1/4) s) g(s)/sqrt(s) ds,
!   g(s) = sqrt((s/2)/sinh(s/2))                            (DiDonato and Morris, 1992).
!
! A polynomial stands for g. Integration by parts then leaves a normal tail plus a polynomial in L,
! with coefficients from a backward recurrence that also yields B (Temme, 1987). That needs a large
! a, so it is applied to a + student_shift, and the finite sum I(a) - I(a + student_shift) is added.
! The sum takes over as L grows, which is why the polynomial need only fit g near zero.
module ta_student
  use ta_areas, only: areas, set_deep, shallow, lower_side, upper_side
  use ta_coefficients, only: student_fit, student_shift
  use ta_constants, only: dp, block_size, root_two_pi
  use ta_elementary, only: clamp, decay, either, exponential, log1p, wide_log
  use ta_extreme_beta, only: extreme_beta
  use ta_lanes, only: choose, selection
  use ta_limits, only: reach_end
  use ta_normal, only: central_area, mills_ratio
  use ta_wide, only: wide_block, get, put, exact_product, operator(+), operator(*), operator(/)
  implicit none (type, external)
  private
  public :: student_areas, normal_df
  ! Public so that it is not inlined: its work arrays would lie on the stack under extreme_beta.
  public :: ordinary_areas

  ! From here on, t is normal to rounding, at least as far out as normal_t.
  real(dp), parameter :: normal_df = 2.0_dp**80
  real(dp), parameter :: normal_t = 2.0_dp**12

  ! Outside these limits, t**2 is taken as an F on 1 and df degrees of freedom.
  real(dp), parameter :: least_t = 2.0_dp**(-50), most_t = 2.0_dp**480, least_df = 2.0_dp**(-10)

  real(dp), parameter :: offset = student_shift - 0.25_dp

contains

  ! The areas of |T|, for t >= 0 and df > 0.
  pure subroutine student_areas(n, t, df, at)
    integer, intent(in) :: n
    real(dp), intent(in) :: t(n), df(n)
    type(areas), intent(out) :: at
    real(dp) :: s
    integer :: i

    call ordinary_areas(n, t, df, at)
    if (count(clamp(t, least_t, most_t) /= t) &
        + count(clamp(df, least_df, normal_df) /= df) == 0) return
    do i = 1, n
      if (t(i) == 0 .or. t(i) > huge(t)) then
        call reach_end(merge(lower_side, upper_side, t(i) == 0), at, i)
      else if (t(i) < least_t .or. t(i) > merge(normal_t, most_t, df(i) > normal_df) &
               .or. df(i) < least_df) then
        s = fraction(t(i))
        call extreme_beta(exact_product(s, s), 2*exponent(t(i)), [1.0_dp, df(i)], -1, at, i)
        at%slope(i) = 2*at%slope(i)
        at%height(i) = 2*at%height(i)
        at%bend(i) = 2*max(at%bend(i), -huge(s)/2)
      end if
    end do
  end subroutine student_areas

  ! The same, with each argument brought within its limits.
  pure subroutine ordinary_areas(n, t, df, at)
    integer, intent(in) :: n
    real(dp), intent(in) :: t(n), df(n)
    type(areas), intent(out) :: at
    real(dp), dimension(block_size) :: a, x, y, z, l, power, damping, remainder, normaliser, &
      terms, first, central
    real(dp) :: s, u, inside, outside, excess, front
    integer :: i

    do i = 1, n
      a(i) = clamp(df(i), least_df, normal_df)/2
      s = clamp(t(i), least_t, most_t)
      u = s*s/(2*a(i))
      x(i) = 1/(1 + u)
      y(i) = (u*x(i))
      l(i) = log1p(u)
      at%depth%hi(i) = (a(i)*l(i))
    end do
    call refine_depths(n, t, a, at)
    do i = 1, n
      power(i) = decay(2/root_two_pi, get(at%depth, i))
      damping(i) = exponential(-offset*l(i))
      z(i) = sqrt(2*(a(i) + offset)*l(i))
    end do
    do i = 1, n
      call expand(a(i) + offset, l(i), remainder(i), normaliser(i))
      central(i) = (central_area(z(i)))
    end do
    do i = 1, n
      call sum_shift(a(i), x(i), y(i), normaliser(i), terms(i), first(i))
    end do
    do i = 1, n
      excess = damping(i)*z(i)*remainder(i) + terms(i)
      inside = central(i) - power(i)*excess
      front = damping(i)*mills_ratio(z(i)) + excess
      outside = power(i)*front
      at%below(i) = either(inside, 1 - outside, 1 - z(i))
      at%above(i) = either(1 - inside, outside, 1 - z(i))
      at%slope(i) = power(i)*(2*a(i)*first(i))
      at%bend(i) = x(i) - 2*a(i)*y(i)
      at%height(i) = (2/root_two_pi)*(2*a(i)*first(i))
      at%front(i) = (2/root_two_pi)*front
    end do
  end subroutine ordinary_areas

  pure subroutine refine_depths(n, all_t, all_a, at)
    integer, intent(in) :: n
    real(dp), intent(in) :: all_t(n), all_a(n)
    type(areas), intent(inout) :: at
    real(dp), dimension(block_size) :: t, a
    type(wide_block) :: u
    type(selection) :: deep
    integer :: is_deep(block_size), i

    at%depth%lo(:n) = 0
    is_deep(:n) = merge(1, 0, at%depth%hi(:n) > shallow)
    call choose(n, is_deep, 1, deep)
    do i = 1, deep%size
      t(i) = min(all_t(deep%index(i)), most_t)
      a(i) = all_a(deep%index(i))
    end do
    do i = 1, deep%size
      call put(u, i, exact_product(t(i), t(i)/2)/a(i))
    end do
    do i = 1, deep%size
      call put(u, i, wide_log(get(u, i) + 1.0_dp, get(u, i))*a(i))
    end do
    call set_deep(deep, u, at)
  end subroutine refine_depths

  ! Solves g = normaliser + (rate s - 1/2) d - s d' for the polynomial d.
  elemental subroutine expand(rate, l, remainder, normaliser)
    real(dp), intent(in) :: rate, l
    real(dp), intent(out) :: remainder   ! d(l)/2
    real(dp), intent(out) :: normaliser  ! sqrt(rate/pi) B(rate + 1/4, 1/2)
    real(dp) :: w, odd
    integer :: k

    ! g is even, so each even coefficient of d is (2 k + 3/2) w times the odd one above it.
    w = 1/rate
    odd = 0
    remainder = 0
    !GCC$ unroll 16
    do k = ubound(student_fit, 1), 0, -1
      odd = student_fit(k)*w + ((2*k + 2.5_dp)*(2*k + 3.5_dp)*(w*w))*odd
      remainder = remainder*(l*l) + odd*(l + (2*k + 1.5_dp)*w)
    end do
    normaliser = 1 + 0.75_dp*w*odd
    remainder = remainder/(2*normaliser)
  end subroutine expand

  ! I(a) - I(a + student_shift), and its first term, both over x**a sqrt(2/pi).
  elemental subroutine sum_shift(a, x, y, normaliser, terms, first)
    real(dp), intent(in) :: a, x, y, normaliser
    real(dp), intent(out) :: terms, first
    real(dp) :: divisor, factor
    integer :: k

    terms = 1
    first = 1
    divisor = a + (student_shift - 0.5_dp)
    !GCC$ unroll 16
    do k = student_shift - 2, 0, -1
      first = (first*(a + (k + 1)))
      terms = first + x*(a + (k + 0.5_dp))*terms
      divisor = divisor*(a + (k + 0.5_dp))
    end do
    factor = sqrt((a + offset)*y/2)/(divisor*normaliser)
    terms = (terms*factor)
    first = first*factor
  end subroutine sum_shift

end module ta_student
