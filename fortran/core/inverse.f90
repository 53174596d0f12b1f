! The deviate for any tail area of any of the distributions, or for the logarithm of one. It is
! always found from the smaller of the two areas, which is exact: 1 - p has no rounding error when
! p >= 1/2.
module ta_inverse
  use ta_areas, only: areas, least_area, least_x, most_x, lower_side, upper_side
  use ta_constants, only: dp, block_size, infinity, normal, chi_square, beta, lower_tail, &
    upper_tail, both_tails, between_tails
  use ta_distribution, only: beta_odds, is_symmetric
  use ta_elementary, only: clamp, either, expm1, exponential, log2, log2_rest
  use ta_first_guess, only: guess_fisher, guess_student
  use ta_normal, only: normal_deviates
  use ta_solver, only: goals, solve
  implicit none (type, external)
  private
  public :: deviates, is_end

contains

  ! 0 < p < 1. A lower or upper tail also takes 0 and 1, and logarithms. The search works in at.
  pure subroutine deviates(family, in_logs, n, tail, p, df1, df2, at, x)
    integer, intent(in) :: family, n, tail(n)
    logical, intent(in) :: in_logs
    real(dp), intent(in) :: p(n), df1(n), df2(n)
    type(areas), intent(out) :: at
    real(dp), intent(out) :: x(n)
    real(dp) :: excess(block_size)  ! of the area over its complement
    type(goals) :: goal
    integer :: ends, i

    if (in_logs) then
      do i = 1, n
        excess(i) = expm1((p(i) + log2) + log2_rest)
        goal%area(i) = merge(-expm1(p(i)), exponential(p(i)), excess(i) > 0)
      end do
    else
      excess(:n) = 2*p - 1
      goal%area(:n) = min(p, 1 - p)
    end if

    ! An area too small for a double is held as a depth. An end of the range is given a stand-in.
    goal%depth(:n) = 0
    ends = 0
    do i = 1, merge(n, 0, count(goal%area(:n) < least_area) > 0)
      if (goal%area(i) >= least_area) cycle
      if (is_end(in_logs, p(i))) then
        ends = ends + 1
        goal%area(i) = 0.25_dp
      else
        if (in_logs .and. excess(i) < 0) then
          goal%depth(i) = -p(i)
        else
          goal%depth(i) = -log(goal%area(i))
        end if
        goal%area(i) = 1
      end if
    end do

    if (is_symmetric(family)) then
      call symmetric_deviates(family, n, tail, excess, goal, df1, at, x)
    else
      goal%side(:n) = merge(lower_side, upper_side, tail == lower_tail)*merge(-1, 1, excess(:n) > 0)
      call positive_deviates(family, n, goal, df1, df2, at, x)
    end if

    do i = 1, merge(n, 0, ends > 0)
      if (.not. is_end(in_logs, p(i))) cycle
      if (tail(i) == lower_tail .eqv. excess(i) < 0) then
        x(i) = merge(-infinity, 0.0_dp, is_symmetric(family))
      else
        x(i) = merge(1.0_dp, infinity, family == beta)
      end if
    end do
  end subroutine deviates

  pure logical function is_end(in_logs, p)
    logical, intent(in) :: in_logs
    real(dp), intent(in) :: p

    is_end = p == 0 .or. p == merge(-infinity, 1.0_dp, in_logs)
  end function is_end

  pure subroutine symmetric_deviates(family, n, tail, excess, goal, df, at, x)
    integer, intent(in) :: family, n, tail(n)
    real(dp), intent(in) :: excess(n), df(n)
    type(goals), intent(inout) :: goal
    type(areas), intent(out) :: at
    real(dp), intent(out) :: x(n)
    real(dp), dimension(block_size) :: inward, inside, outside, depth, signum
    real(dp) :: small, large, central, deep
    integer :: i

    ! inward is 0 for a single tail, and otherwise 1 if the smaller area is the one inside, or -1.
    do i = 1, n
      inward(i) = merge(1, 0, tail(i) == both_tails) - merge(1, 0, tail(i) == between_tails)
      signum(i) = merge(1, 0, tail(i) == lower_tail) - merge(1, 0, tail(i) == upper_tail)
    end do
    signum(:n) = signum(:n)*excess + abs(inward(:n))
    inward(:n) = inward(:n)*sign(1.0_dp, excess)

    ! The area of |X| outside the deviate is outside exp(-depth).
    do i = 1, n
      small = goal%area(i)
      deep = goal%depth(i)
      large = 1 - merge(small, 0.0_dp, deep == 0)
      central = either(abs(excess(i)), large, 0.5_dp - abs(inward(i)))
      outside(i) = either(large, small*(2 - abs(inward(i))), inward(i) - 0.5_dp)
      inside(i) = either(small, central, inward(i) - 0.5_dp)
      depth(i) = deep*min(1 - inward(i), 1.0_dp)
    end do
    if (family /= normal) then
      do i = 1, n
        deep = goal%depth(i)
        central = either(inside(i) - outside(i), 0.5_dp - inward(i), 0.5_dp - deep)
        goal%side(i) = sign(upper_side, central)
        goal%area(i) = either(outside(i), inside(i), goal%side(i))
      end do
    end if
    if (count(depth(:n) /= goal%depth(:n)) > 0) then
      where (depth(:n) /= goal%depth(:n)) inside(:n) = exponential(-goal%depth(:n))
    end if
    if (family == normal) then
      call normal_deviates(n, inside, outside, depth, x)
    else
      goal%area(:n) = merge(goal%area(:n), 0.5_dp, signum(:n) /= 0)  ! the median needs no search
      call guess_student(n, inside, outside, depth, df, x)
      call solve(family, n, goal, df, df, at, x)
    end if
    x = merge(sign(x, signum(:n)), 0.0_dp, signum(:n) /= 0)
  end subroutine symmetric_deviates

  pure subroutine positive_deviates(family, n, goal, df1, df2, at, x)
    integer, intent(in) :: family, n
    type(goals), intent(inout) :: goal
    real(dp), intent(in) :: df1(n), df2(n)
    type(areas), intent(out) :: at
    real(dp), intent(out) :: x(n)
    real(dp), parameter :: big = 2.0_dp**250
    real(dp) :: a(block_size), b(block_size)

    a(:n) = merge(min(df1, big), df1/2, family == beta)
    b(:n) = merge(min(df2, big), df2/2, family == beta)
    if (family == chi_square) b(:n) = infinity
    call guess_fisher(n, goal, a, b, x)
    if (family == chi_square) x = x*clamp(df1, least_x, most_x)
    if (family == beta) x = x*(max(a(:n), 1/big)/max(b(:n), 1/big))
    x = clamp(x, least_x, most_x)
    call solve(merge(beta_odds, family, family == beta), n, goal, df1, df2, at, x)
    if (family == beta) x = min(x, big)/(1 + min(x, big))
  end subroutine positive_deviates

end module ta_inverse
