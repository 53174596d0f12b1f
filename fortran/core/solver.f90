! Solves log(tail area) = log(goal) for log(x), by Householder's method of the fourth order.
!
! For t, chi-square and F the logarithm of either tail is concave in log(x), and a straight line
! where the tail is a power law, so the steps are good at any depth. Each step also narrows a
! bracket. Bisection takes over when a step leaves the bracket or the tail underflows, which bounds
! the work.
module ta_solver
  use ta_areas, only: areas, least_shape, most_shape
  use ta_constants, only: dp, block_size, infinity, student, fisher
  use ta_distribution, only: family_areas
  use ta_elementary, only: clamp, exponential, logarithm
  use ta_lanes, only: choose, selection
  implicit none (type, external)
  private
  public :: solve

  ! Bisecting the exponent, then the fraction, reaches any double in 64 steps.
  integer, parameter :: free_steps = 30, most_steps = free_steps + 70

  real(dp), parameter :: least = tiny(1.0_dp)*epsilon(1.0_dp)
  real(dp), parameter :: most = huge(1.0_dp)*(1 - 4*epsilon(1.0_dp))

  ! What can be done with a step.
  integer, parameter :: accept = 0, try = 1

  ! The elements not yet solved, packed at the front. The root lies between low and high.
  type :: open_problems
    integer :: index(block_size)
    real(dp), dimension(block_size) :: side, goal, df1, df2, x, low, high
  end type open_problems

contains

  ! Finds the x whose area below (side -1) or above (side 1) is goal, with 0 < goal <= 1/2.
  ! A root beyond the range of a double comes back as zero or infinity.
  pure subroutine solve(family, n, side, goal, df1, df2, x)
    integer, intent(in) :: family, n
    real(dp), intent(in) :: side(n), goal(n), df1(n), df2(n)
    real(dp), intent(inout) :: x(n)  ! a first guess on entry
    real(dp) :: next(block_size)
    type(open_problems) :: o
    type(selection) :: unsettled
    type(areas) :: at
    integer :: verdict(block_size), i, j, m, step

    do i = 1, n
      o%index(i) = i
      o%side(i) = side(i)
      o%goal(i) = goal(i)
      o%df1(i) = df1(i)
      o%df2(i) = df2(i)
      o%x(i) = x(i)
      o%low(i) = 0
      o%high(i) = infinity
    end do
    m = n
    do step = 1, most_steps
      call family_areas(family, m, o%x, o%df1, o%df2, at)
      call propose(family, m, at, o, next, verdict)
      do i = 1, m
        x(o%index(i)) = next(i)
      end do
      call choose(m, verdict, try, unsettled)
      m = 0
      do j = 1, unsettled%distinct
        i = unsettled%index(j)
        if (step > free_steps .or. next(i) <= o%low(i) .or. next(i) >= o%high(i)) then
          call fall_back(o%x(i), o%low(i), o%high(i), next(i), verdict(i))
          x(o%index(i)) = next(i)
          if (verdict(i) == accept) cycle
        end if
        m = m + 1
        o%index(m) = o%index(i)
        o%side(m) = o%side(i)
        o%goal(m) = o%goal(i)
        o%df1(m) = o%df1(i)
        o%df2(m) = o%df2(i)
        o%x(m) = next(i)
        o%low(m) = o%low(i)
        o%high(m) = o%high(i)
      end do
      if (m == 0) exit
    end do
  end subroutine solve

  ! Narrows the bracket and takes a step, which is accepted if it is so short that its own error is
  ! below rounding. Where the tail has underflowed there is no step to take, and next is negative.
  pure subroutine propose(family, n, at, o, next, verdict)
    integer, intent(in) :: family, n
    type(areas), intent(in) :: at
    type(open_problems), intent(inout) :: o
    real(dp), intent(out) :: next(block_size)
    integer, intent(out) :: verdict(block_size)
    real(dp), parameter :: big = 2.0_dp**200
    real(dp), dimension(block_size) :: gap, rate, bend, twist, usable, stride
    real(dp) :: tail, newton, second, third, alpha, beta
    integer :: i

    do i = 1, n
      tail = merge(at%below(i), at%above(i), o%side(i) < 0)
      o%low(i) = merge(o%x(i), o%low(i), o%side(i)*(tail - o%goal(i)) > 0)
      o%high(i) = merge(o%high(i), o%x(i), o%side(i)*(tail - o%goal(i)) > 0)
      usable(i) = min(tail, at%slope(i))
      tail = merge(tail, 1.0_dp, tail > 0)
      gap(i) = logarithm(max(min(o%goal(i), tail*big**5)/tail, tiny(tail)))
      rate(i) = -o%side(i)*max(at%slope(i)/tail, 1/big)
      bend(i) = clamp(at%bend(i), -big, big)
    end do
    call differentiate_bend(family, n, o%df1, o%df2, bend, twist)

    ! second and third are the higher derivatives of log(tail), over the first.
    do i = 1, n
      newton = merge(clamp(gap(i)/rate(i), -big, big), 0.0_dp, abs(gap(i)) > epsilon(gap))
      second = bend(i) - rate(i)
      third = second*(second - rate(i)) + twist(i)
      alpha = max(second*newton/2, -0.3_dp)
      beta = max(third*newton**2*(1/6.0_dp), -0.15_dp)
      stride(i) = clamp(newton*(1 + alpha)/(1 + 2*alpha + beta), -700.0_dp, 700.0_dp)
      gap(i) = newton**2*(1 + second**2 + abs(second*rate(i)) + abs(twist(i)))
    end do
    do i = 1, n
      next(i) = o%x(i)*min(exponential(stride(i)), most/max(o%x(i), 1.0_dp))
      next(i) = merge(next(i), -1.0_dp, usable(i) > 0)
      verdict(i) = merge(accept, try, merge(gap(i), 1.0_dp, usable(i) > 0) < 4e-8_dp)
    end do
  end subroutine propose

  ! d bend/d log(x). For F the bend falls from df1/2 to -df2/2 along a logistic curve. Chi-square
  ! is the case of a huge df2, and t is the square root of the case df1 = 1.
  pure subroutine differentiate_bend(family, n, df1, df2, bend, twist)
    integer, intent(in) :: family, n
    real(dp), intent(in), dimension(block_size) :: df1, df2, bend
    real(dp), intent(out) :: twist(block_size)
    real(dp) :: a, b
    integer :: i

    if (family == student) then
      twist(:n) = 2*(bend(:n) - 1)*(1 + (bend(:n) - 1)/(1 + df1(:n)))
      return
    end if
    do i = 1, n
      a = clamp(df1(i)/2, least_shape, most_shape)
      b = clamp(df2(i)/2, merge(least_shape, most_shape, family == fisher), most_shape)
      twist(i) = (bend(i) - a)*(b + bend(i))/(a + b)
    end do
  end subroutine differentiate_bend

  ! Replaces a step that cannot be trusted, or ends the search where no double is left to try.
  pure subroutine fall_back(x, low, high, next, verdict)
    real(dp), intent(in) :: x, low, high
    real(dp), intent(inout) :: next
    integer, intent(out) :: verdict

    verdict = accept
    if (low > most*(1 - 8*epsilon(x))) then
      next = infinity
    else if (next == x) then
      return
    else if (high <= least) then
      next = 0
    else if (next == 0 .and. low == 0) then
      next = least
      verdict = try
    else
      next = sqrt(max(low, least))*sqrt(min(high, most))
      if (next > low .and. next < high) verdict = try
    end if
  end subroutine fall_back

end module ta_solver
