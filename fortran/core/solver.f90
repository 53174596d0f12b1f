! Solves log(tail area) = log(goal) for log(x), by Householder's method of the fourth order.
!
! For every family the logarithm of either tail is concave in log(x), and a straight line where the
! tail is a power law, so the steps are good at any depth. Each step also narrows a bracket.
! Bisection takes over when a step leaves the bracket or the slope underflows, which bounds the
! work.
module ta_solver
  use ta_areas, only: areas, deep_area, least_area, least_shape, most_shape
  use ta_constants, only: dp, block_size, infinity, student, chi_square
  use ta_distribution, only: beta_odds, family_areas
  use ta_elementary, only: clamp, exponential, logarithm
  use ta_lanes, only: choose, selection
  implicit none (type, external)
  private
  public :: goals, solve, fall_back, accept, free_steps, most_steps

  ! Bisecting the exponent, then the fraction, reaches any double in 64 steps.
  integer, parameter :: free_steps = 30, most_steps = free_steps + 70

  real(dp), parameter :: least = tiny(1.0_dp)*epsilon(1.0_dp)
  real(dp), parameter :: most = huge(1.0_dp)*(1 - 4*epsilon(1.0_dp))
  real(dp), parameter :: big = 2.0_dp**200

  ! What can be done with a step.
  integer, parameter :: accept = 0, try = 1

  ! The area wanted on the given side is area exp(-depth), and at most 1/2. The depth is 0 unless
  ! that is below least_area.
  type :: goals
    real(dp), dimension(block_size) :: side, area, depth
  end type goals

  ! The elements not yet solved, packed at the front. The root lies between low and high.
  type :: open_problems
    integer :: index(block_size)
    real(dp), dimension(block_size) :: df1, df2, x, low, high
  end type open_problems

  ! What a step needs to know. The gap is log(goal/tail), and the rate is d log(tail)/d log(x), or 0
  ! where there is no step to take. Caution scales the estimate of a step's error.
  type :: footing
    real(dp), dimension(block_size) :: gap, rate, bend, twist, caution
  end type footing

contains

  ! Finds the x that meet the goals, which it uses up. It works in at. A root beyond the range of a
  ! double comes back as zero or infinity.
  pure subroutine solve(family, n, goal, df1, df2, at, x)
    integer, intent(in) :: family, n
    type(goals), intent(inout) :: goal
    real(dp), intent(in) :: df1(n), df2(n)
    type(areas), intent(out) :: at
    real(dp), intent(inout) :: x(n)  ! a first guess on entry
    real(dp) :: next(block_size)
    type(open_problems) :: o
    type(selection) :: unsettled
    integer :: verdict(block_size), i, j, m, step

    do i = 1, n
      o%index(i) = i
      o%df1(i) = df1(i)
      o%df2(i) = df2(i)
      o%x(i) = x(i)
      o%low(i) = 0
      o%high(i) = infinity
    end do
    m = n
    do step = 1, most_steps
      call family_areas(family, m, o%x, o%df1, o%df2, at)
      call propose(family, m, goal, at, o, next, verdict)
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
        goal%side(m) = goal%side(i)
        goal%area(m) = goal%area(i)
        goal%depth(m) = goal%depth(i)
        o%index(m) = o%index(i)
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
  ! below rounding. Where there is no step to take, next is negative.
  pure subroutine propose(family, n, goal, at, o, next, verdict)
    integer, intent(in) :: family, n
    type(goals), intent(in) :: goal
    type(areas), intent(in) :: at
    type(open_problems), intent(inout) :: o
    real(dp), intent(out) :: next(block_size)
    integer, intent(out) :: verdict(block_size)
    type(footing) :: f
    real(dp) :: tail, rate, newton, second, third, alpha, beta, error
    integer :: i

    do i = 1, n
      next(i) = merge(at%below(i), at%above(i), goal%side(i) < 0)
      tail = max(next(i), least_area)
      f%gap(i) = logarithm(goal%area(i)/tail) - goal%depth(i)
      f%rate(i) = merge(-goal%side(i)*max(min(at%slope(i), tail*big)/tail, 1/big), 0.0_dp, &
                        at%slope(i) > tiny(tail))
      f%bend(i) = clamp(at%bend(i), -big, big)
      f%caution(i) = 1
    end do
    call differentiate_bend(family, n, o%df1, o%df2, f%bend, f%twist)
    if (count(next(:n) < deep_area) + count(goal%depth(:n) > 0) > 0) then
      do i = 1, n
        call use_depths(next(i), goal, at, i, f)
      end do
    end if

    ! second and third are the higher derivatives of log(tail), over the first.
    do i = 1, n
      o%low(i) = merge(o%x(i), o%low(i), goal%side(i)*f%gap(i) < 0)
      o%high(i) = merge(o%high(i), o%x(i), goal%side(i)*f%gap(i) < 0)
      rate = merge(f%rate(i), 1.0_dp, f%rate(i) /= 0)
      newton = clamp(clamp(f%gap(i), -big, big)/rate, -big, big)
      newton = merge(newton, 0.0_dp, abs(f%gap(i)) > epsilon(rate))
      second = f%bend(i) - rate
      third = second*(second - rate) + f%twist(i)
      alpha = max(second*newton/2, -0.3_dp)
      beta = max(third*newton**2*(1/6.0_dp), -0.15_dp)
      next(i) = merge(newton*(1 + alpha)/(1 + 2*alpha + beta), newton, abs(newton) < 1e6_dp)
      error = newton**2*(f%caution(i) + second**2 + abs(second*rate) + abs(f%twist(i)))
      verdict(i) = merge(accept, try, merge(error, 1.0_dp, f%rate(i) /= 0) < 4e-8_dp)
    end do
    do i = 1, n
      next(i) = o%x(i)*min(exponential(clamp(next(i), -700.0_dp, 700.0_dp)), &
                           most/max(o%x(i), 1.0_dp))
      next(i) = merge(next(i), -1.0_dp, f%rate(i) /= 0)
    end do
  end subroutine propose

  ! Mends the footing of an element whose tail or goal is too small for a double.
  pure subroutine use_depths(tail, goal, at, i, f)
    real(dp), intent(in) :: tail
    type(goals), intent(in) :: goal
    type(areas), intent(in) :: at
    integer, intent(in) :: i
    type(footing), intent(inout) :: f
    real(dp), parameter :: abyss = 2.0_dp**30
    real(dp) :: depth, wanted

    depth = at%depth%hi(i)
    if (goal%depth(i) > 2*abyss .and. depth < abyss) then
      f%rate(i) = 0  ! the goal is too far for any step
      return
    end if
    if (tail >= merge(deep_area, least_area, goal%depth(i) > 0)) return
    if (depth > huge(tail)) then
      f%gap(i) = 1
      f%rate(i) = 0
    else if (depth < abyss) then
      f%gap(i) = ((depth - goal%depth(i)) + at%depth%lo(i)) + (log(goal%area(i)) - log(at%front(i)))
      f%rate(i) = -goal%side(i)*clamp(at%height(i)/at%front(i), 1/big, big)
    else
      ! The rate is the bend, to within the rounding of the higher derivatives. So the step is
      ! Newton's, and it is taken in log(-log(tail)).
      depth = depth - log(at%front(i))
      wanted = goal%depth(i) - log(goal%area(i))
      f%gap(i) = log(max(min(depth/big, wanted)*big/wanted, 1/big))
      f%rate(i) = -goal%side(i)*clamp(abs(at%bend(i))/depth, 1/big, big)
      f%bend(i) = f%rate(i)
      f%twist(i) = 0
      f%caution(i) = 4e9_dp*(1 + abs(f%rate(i)))
    end if
  end subroutine use_depths

  ! d bend/d log(x). For F the bend falls from df1/2 to -df2/2 along a logistic curve. Chi-square
  ! is the case of a huge df2, and t is the square root of the case df1 = 1.
  pure subroutine differentiate_bend(family, n, df1, df2, bend, twist)
    integer, intent(in) :: family, n
    real(dp), intent(in), dimension(block_size) :: df1, df2, bend
    real(dp), intent(out) :: twist(block_size)
    real(dp) :: a, b, share
    integer :: i

    if (family == student) then
      twist(:n) = 2*(bend(:n) - 1)*(1 + (bend(:n) - 1)/(1 + min(df1(:n), big)))
      return
    end if
    share = merge(1.0_dp, 0.5_dp, family == beta_odds)
    do i = 1, n
      a = clamp(df1(i)*share, least_shape, most_shape)
      b = clamp(df2(i)*share, merge(most_shape, least_shape, family == chi_square), most_shape)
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
