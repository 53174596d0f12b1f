! The areas and deviates of the binomial and Poisson distributions. The areas are those of the beta
! and gamma distributions (DLMF 8.17.5 and 8.4.10). A deviate is the least k whose area, as computed
! here, reaches the goal.
module ta_discrete
  use ta_areas, only: areas, lower_side, upper_side
  use ta_constants, only: dp, block_size, infinity, normal, chi_square, beta, binomial, &
    lower_tail, the_deviate, the_log_deviate
  use ta_distribution, only: family_areas, pick_areas, pick_log_areas
  use ta_elementary, only: clamp
  use ta_inverse, only: is_end
  use ta_limits, only: reach_end
  use ta_quantities, only: compute
  implicit none (type, external)
  private
  public :: discrete_areas, discrete_deviates

  real(dp), parameter :: most_k = huge(1.0_dp)/4  ! whose log area has long since overflowed

  ! Galloping and bisecting the exponent take 12 steps each, and the fraction 55.
  integer, parameter :: most_steps = 100

contains

  ! P(X <= x) and P(X > x). The first parameter is the number of trials, or the Poisson mean.
  pure subroutine discrete_areas(family, n, x, first, p, at)
    integer, intent(in) :: family, n
    real(dp), intent(in) :: x(n), first(n), p(n)
    type(areas), intent(out) :: at
    real(dp), dimension(block_size) :: k, a, b, top
    real(dp) :: below, above
    integer :: i

    top(:n) = merge(first, most_k, family == binomial)
    k(:n) = aint(clamp(x, 0.0_dp, top(:n)))
    if (family == binomial) then
      a(:n) = k(:n) + 1
      b(:n) = max(first - k(:n), 1.0_dp)
      call family_areas(beta, n, p, a, b, at)
      call make_exact(n, k, first, p, at)
    else
      a(:n) = 2*k(:n) + 2
      b(:n) = 2*first
      call family_areas(chi_square, n, b, a, a, at)
    end if
    do i = 1, n
      below = at%above(i)
      above = at%below(i)
      at%below(i) = merge(complement(above, -1.0_dp), below, above < below)
      at%above(i) = merge(complement(below, 1.0_dp), above, below < above)
    end do

    do i = 1, merge(n, 0, count(x < 0) + count(x >= top(:n)) > 0)
      if (x(i) < 0) call reach_end(lower_side, at, i)
      if (x(i) >= top(i)) call reach_end(upper_side, at, i)
    end do
  end subroutine discrete_areas

  ! 1 - small, rounded in a direction. Comparing it with a probability is then as sharp as comparing
  ! the small area itself, so that deviates near 1 are exact and still invert the areas.
  elemental real(dp) function complement(small, direction)
    real(dp), intent(in) :: small, direction
    real(dp), parameter :: last_place = epsilon(small)/2
    real(dp) :: shortfall

    complement = 1 - small
    shortfall = merge(direction*((1 - complement) - small), 0.0_dp, complement < 1)
    complement = complement + merge(direction*last_place, 0.0_dp, shortfall > 0)
  end function complement

  ! Removes the rounding error from the binomial areas that a probability can equal exactly: those
  ! of one trial, of an even split, and short binary fractions.
  pure subroutine make_exact(n, k, trials, p, at)
    integer, intent(in) :: n
    real(dp), intent(in) :: k(n), trials(n), p(n)
    type(areas), intent(inout) :: at
    integer, parameter :: places = 20
    real(dp), parameter :: sure = 2.0_dp**45  ! below which an area's error is less than 1/2
    real(dp) :: small, unit
    integer :: i, bits
    logical :: is_below

    do i = 1, n
      if (trials(i) == 1 .or. (p(i) == 0.5_dp .and. 2*k(i) + 1 == trials(i))) then
        at%below(i) = p(i)
        at%above(i) = 1 - p(i)
      else if (aint(p(i)*2**places) == p(i)*2**places .and. p(i) > 0) then
        bits = places - trailz(int(p(i)*2**places))
        if (trials(i)*bits > 900) cycle
        unit = 0.5_dp**int(trials(i)*bits)
        small = min(at%below(i), at%above(i))
        if (small > sure*unit) cycle
        small = anint(small/unit)*unit
        is_below = at%below(i) < at%above(i)
        at%below(i) = merge(small, 1 - small, is_below)
        at%above(i) = merge(1 - small, small, is_below)
      end if
    end do
  end subroutine make_exact

  ! Gallops from Cornish and Fisher's guess, and then bisects. An empty lower tail gives -1.
  pure subroutine discrete_deviates(family, in_logs, n, tail, goal, first, p, at, high)
    integer, intent(in) :: family, n, tail(n)
    logical, intent(in) :: in_logs
    real(dp), intent(in) :: goal(n), first(n), p(n)
    type(areas), intent(out) :: at
    real(dp), intent(out) :: high(n)  ! a k that reaches the goal, as low does not
    real(dp), dimension(block_size) :: k, low, area, some_first, some_p
    real(dp) :: chance, mean, z, stride, middle
    integer :: index(block_size), some_tail(block_size), step, i, j, m, left
    logical :: reached

    call compute(normal, merge(the_log_deviate, the_deviate, in_logs), n, tail, goal, p, p, area)
    m = 0
    do i = 1, n
      low(i) = -1
      high(i) = merge(first(i), most_k, family == binomial)
      if (is_end(in_logs, goal(i))) then
        high(i) = merge(-1.0_dp, merge(first(i), infinity, family == binomial), area(i) < 0)
        cycle
      end if
      chance = merge(p(i), 0.0_dp, family == binomial)
      mean = merge(first(i)*chance, first(i), family == binomial)
      z = clamp(area(i), -1e100_dp, 1e100_dp)
      m = m + 1
      index(m) = i
      k(m) = aint(clamp(mean + z*sqrt(mean*(1 - chance)) + (1 - 2*chance)*(z*z - 1)/6 + 0.5_dp, &
                        0.0_dp, high(i)))
    end do

    stride = 1
    do step = 1, most_steps
      if (m == 0) exit
      some_tail(:m) = tail(index(:m))
      some_first(:m) = first(index(:m))
      some_p(:m) = p(index(:m))
      call discrete_areas(family, m, k, some_first, some_p, at)
      if (in_logs) call pick_log_areas(family, m, some_tail, k, at, area)
      if (.not. in_logs) call pick_areas(family, m, some_tail, k, at, area)
      left = 0
      do j = 1, m
        i = index(j)
        reached = merge(area(j) >= goal(i), area(j) <= goal(i), tail(i) == lower_tail)
        high(i) = merge(k(j), high(i), reached)
        low(i) = merge(low(i), k(j), reached)
        middle = aint((low(i) + high(i))/2)
        if (middle <= low(i) .or. middle >= high(i)) cycle
        if (high(i)/4 > low(i) + 2) middle = aint(sqrt(low(i) + 2)*sqrt(high(i)))
        left = left + 1
        index(left) = i
        k(left) = merge(max(k(j) - stride, middle), min(k(j) + stride, middle), reached)
      end do
      m = left
      stride = max(2.0_dp, min(stride, sqrt(most_k))**2)
    end do
  end subroutine discrete_deviates

end module ta_discrete
