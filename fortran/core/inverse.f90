! The deviate for any tail area of any of the distributions, or for the logarithm of one. It is
! always found from the smaller of the two areas, which is exact: 1 - p has no rounding error when
! p >= 1/2.
module ta_inverse
  use ta_areas, only: areas, least_area, least_x, most_x, lower_side, upper_side
  use ta_constants, only: dp, block_size, infinity, normal, chi_square, beta, lower_tail, &
    upper_tail, both_tails
  use ta_distribution, only: beta_odds, is_symmetric
  use ta_elementary, only: clamp, expm1, exponential, log2, log2_rest
  use ta_first_guess, only: guess_fisher, guess_student
  use ta_normal, only: normal_deviates
  use ta_solver, only: goals, solve
  implicit none (type, external)
  private
  public :: deviates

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
    real(dp), dimension(block_size) :: inside, outside, depth, signum
    real(dp) :: small, large, inward
    logical :: single
    integer :: i

    ! The area of |X| outside the deviate is outside exp(-depth).
    do i = 1, n
      single = tail(i) == lower_tail .or. tail(i) == upper_tail
      small = goal%area(i)
      large = merge(1 - small, 1.0_dp, goal%depth(i) == 0)
      inward = merge(-1.0_dp, merge(excess(i), -excess(i), tail(i) == both_tails), single)
      outside(i) = merge(large, merge(2*small, small, single), inward > 0)
      inside(i) = merge(small, merge(abs(excess(i)), large, single), inward > 0)
      depth(i) = merge(0.0_dp, goal%depth(i), inward > 0)
      signum(i) = merge(merge(excess(i), -excess(i), tail(i) == lower_tail), 1.0_dp, single)
      goal%side(i) = merge(lower_side, upper_side, &
                           merge(inside(i) - outside(i), -inward, goal%depth(i) == 0) < 0)
      goal%area(i) = merge(inside(i), outside(i), goal%side(i) < 0)
    end do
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
