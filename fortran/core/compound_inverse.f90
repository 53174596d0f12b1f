! The deviates of the compound distributions, by Newton's method on log(-log(tail)) in log(x). That
! is nearly a straight line in a tail that falls as a normal or a gamma does. A bracket and
! bisection bound the work.
!
! A deviate of t is made positive by turning the distribution round, and sought in log(1 + t).
module ta_compound_inverse
  use ta_areas, only: areas, least_area, least_x, most_x, lower_side, upper_side
  use ta_compound, only: compounds, compound_areas, distance
  use ta_constants, only: dp, block_size, infinity, normal, noncentral_t, noncentral_chi_square, &
    studentized_range, lower_tail, the_deviate, the_log_deviate
  use ta_elementary, only: clamp, expm1, exponential, log1p, log2, logarithm
  use ta_first_guess, only: guess_fisher
  use ta_inverse, only: is_end
  use ta_quantities, only: compute
  use ta_solver, only: goals, fall_back, accept, free_steps, most_steps
  implicit none (type, external)
  private
  public :: compound_deviates

contains

  ! It works in at, and uses up c.
  pure subroutine compound_deviates(family, in_logs, n, tail, p, c, at, x)
    integer, intent(in) :: family, n, tail(n)
    logical, intent(in) :: in_logs
    real(dp), intent(in) :: p(n)
    type(compounds), intent(inout) :: c
    type(areas), intent(out) :: at
    real(dp), intent(out) :: x(n)
    real(dp), dimension(block_size) :: z, signum
    type(goals) :: goal
    integer :: i

    ! The normal deviate tells which tail is the smaller, and T < 0 just where Z < -nc.
    call compute(normal, merge(the_log_deviate, the_deviate, in_logs), n, tail, p, p, p, z)
    do i = 1, n
      signum(i) = merge(sign(1.0_dp, z(i) + c%nc(i)), 1.0_dp, family == noncentral_t)
      goal%side(i) = merge(lower_side, upper_side, z(i) < 0)*signum(i)
      goal%area(i) = min(p(i), 1 - p(i))
      if (in_logs) goal%area(i) = merge(-expm1(p(i)), exponential(p(i)), p(i) > -log2)
      goal%depth(i) = 0
      if (is_end(in_logs, p(i))) then
        goal%area(i) = 0.25_dp
      else if (goal%area(i) < least_area) then
        goal%depth(i) = -p(i)
        if (p(i) > -1) goal%depth(i) = -log(goal%area(i))
        goal%area(i) = 1
      end if
    end do
    c%nc(:n) = c%nc(:n)*signum(:n)
    call guess(family, n, goal, z(:n)*signum(:n), c, x)
    call search(family, n, goal, c, at, x)
    do i = 1, n
      x(i) = 0 + x(i)*signum(i)
      if (is_end(in_logs, p(i))) x(i) = merge(z(i), max(z(i), 0.0_dp), family == noncentral_t)
    end do
  end subroutine compound_deviates

  ! For t, the guess is Jennett and Welch's (1939). The others take the numerator as a multiple of
  ! chi-square with the same mean and variance (Patnaik, 1949 and 1950).
  pure subroutine guess(family, n, goal, z, c, x)
    integer, intent(in) :: family, n
    type(goals), intent(in) :: goal
    real(dp), intent(in) :: z(n)
    type(compounds), intent(in) :: c
    real(dp), intent(out) :: x(n)
    real(dp), dimension(block_size) :: a, b, mean
    real(dp) :: w, far, shrink, room, square, variance
    integer :: i

    b(:n) = c%df2(:n)/2
    if (family == noncentral_t) then
      do i = 1, n
        w = 1/(4*clamp(b(i), 0.5_dp, most_x))
        far = clamp(z(i), -1e50_dp, 1e50_dp)
        shrink = 1 - w/2
        room = max(shrink**2 - w*far**2, 0.1_dp)
        x(i) = (c%nc(i)*shrink + far*sqrt(room + w*c%nc(i)**2))/room
        x(i) = max(x(i), (far + c%nc(i))/2)
      end do
    else if (family == studentized_range) then
      do i = 1, n
        square = 6.6_dp*logarithm(c%df1(i)) - 4.6_dp + 2.6_dp/c%df1(i)  ! of the mean range, roughly
        variance = 1/(1.2_dp + 0.065_dp*square)
        mean(i) = square + variance
        a(i) = square/(4*variance) + 0.1_dp
      end do
      call guess_fisher(n, goal, a, b, x)
      x = sqrt(x*mean(:n))
    else
      mean(:n) = c%df1(:n) + c%nc(:n)
      a(:n) = mean(:n)**2/(2*(mean(:n) + c%nc(:n)))
      call guess_fisher(n, goal, a, b, x)
      x = x*merge(mean(:n), mean(:n)/c%df1(:n), family == noncentral_chi_square)
    end if
    x = clamp(x, least_x, most_x)
  end subroutine guess

  ! The elements not yet solved are kept at the front of goal and c.
  pure subroutine search(family, n, goal, c, at, root)
    integer, intent(in) :: family, n
    type(goals), intent(inout) :: goal
    type(compounds), intent(inout) :: c
    type(areas), intent(out) :: at
    real(dp), intent(inout) :: root(n)  ! a first guess on entry
    real(dp), dimension(block_size) :: x, low, high, next, gap, error
    integer :: index(block_size), verdict, step, i, m, left

    index(:n) = [(i, i=1, n)]
    x(:n) = root
    low(:n) = 0
    high(:n) = infinity
    m = n
    do step = 1, most_steps
      call compound_areas(family, m, x, c, at)
      call newton(family, m, goal, at, x, gap, next, error)
      left = 0
      do i = 1, m
        if (goal%side(i)*gap(i) < 0) low(i) = x(i)
        if (goal%side(i)*gap(i) >= 0) high(i) = x(i)
        root(index(i)) = max(next(i), 0.0_dp)
        if (error(i) < 1e-8_dp) cycle
        if (step > free_steps .or. next(i) <= low(i) .or. next(i) >= high(i)) then
          if (next(i) <= 0 .and. next(i) > -1) next(i) = high(i)/16
          if (step > free_steps .or. next(i) <= low(i) .or. next(i) >= high(i)) then
            call fall_back(x(i), low(i), high(i), next(i), verdict)
            root(index(i)) = next(i)
            if (verdict == accept) cycle
          end if
        end if
        left = left + 1
        goal%side(left) = goal%side(i)
        goal%area(left) = goal%area(i)
        goal%depth(left) = goal%depth(i)
        c%df1(left) = c%df1(i)
        c%df2(left) = c%df2(i)
        c%nc(left) = c%nc(i)
        index(left) = index(i)
        x(left) = next(i)
        low(left) = low(i)
        high(left) = high(i)
      end do
      m = left
      if (m == 0) exit
    end do
  end subroutine search

  ! The gap is log(goal/tail), and the square of the error bounds that of the next x. Where the
  ! slope is lost in rounding there is no step to take, and next is -1.
  pure subroutine newton(family, n, goal, at, x, gap, next, error)
    integer, intent(in) :: family, n
    type(goals), intent(in) :: goal
    type(areas), intent(in) :: at
    real(dp), intent(in) :: x(n)
    real(dp), intent(out) :: gap(n), next(n), error(n)
    real(dp), parameter :: big = 2.0_dp**200, abyss = 2.0_dp**40, most = huge(x)/(1 + 1e-15_dp)
    real(dp), dimension(block_size) :: log_tail, rate, sound
    real(dp) :: below, above, tail, other, front, depth, base, offset, change, move
    integer :: i

    do i = 1, n
      below = at%below(i)
      above = at%above(i)
      front = at%front(i)
      depth = min(at%depth%hi(i), most/2)
      tail = merge(below, above, goal%side(i) < 0)
      other = merge(above, below, goal%side(i) < 0)
      rate(i) = merge(at%height(i), at%slope(i), tail < least_area*big)
      depth = merge(depth, 0.0_dp, tail < least_area*big)
      tail = merge(front, tail, tail < least_area*big)
      rate(i) = rate(i)/max(tail, rate(i)*big**(-2))
      log_tail(i) = merge(log1p(-min(other, 0.5_dp)), logarithm(tail) - depth, other < 0.5_dp)
      gap(i) = 2*logarithm(sqrt(goal%area(i))/sqrt(tail)) + (depth - goal%depth(i))
      gap(i) = merge(1.0_dp, gap(i), at%depth%hi(i) > most .and. other > 0.5_dp)
      sound(i) = min(abyss - depth, -log_tail(i) - 1/big, rate(i) - big**(-2))
    end do
    offset = merge(1.0_dp, 0.0_dp, family == noncentral_t)
    do i = 1, n
      base = min(x(i) + offset, most)
      depth = clamp(-log_tail(i), 1/big, abyss*2)
      change = log1p(max(-clamp(gap(i), -big, big)/depth, -0.999_dp))
      move = goal%side(i)*change*depth*(distance(family, x(i))/base)/max(rate(i), big**(-2))
      move = merge(move, 0.0_dp, abs(gap(i)) > 2*epsilon(move))
      error(i) = merge(max(abs(move), abs(change)), 1.0_dp, sound(i) > 0)
      move = clamp(move, -700.0_dp, 700.0_dp)
      next(i) = base*min(exponential(move), most/max(base, 1.0_dp)) - offset
      next(i) = merge(min(x(i), most/2) + base*expm1(clamp(move, -0.3_dp, 0.3_dp)), next(i), &
                      max(abs(move) - 0.3_dp, x(i) - most/2) < 0)
      next(i) = merge(next(i), -1.0_dp, sound(i) > 0)
    end do
  end subroutine newton

end module ta_compound_inverse
