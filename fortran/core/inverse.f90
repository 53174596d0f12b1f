! The deviate for any tail area of any of the four distributions. It is always found from the
! smaller of the two areas, which is exact: 1 - p has no rounding error when p >= 1/2.
module ta_inverse
  use ta_areas, only: least_x, most_x
  use ta_constants, only: dp, block_size, infinity, normal, student, chi_square, &
    lower_tail, upper_tail, both_tails, between_tails
  use ta_elementary, only: clamp
  use ta_first_guess, only: guess_fisher, guess_student
  use ta_normal, only: normal_deviates
  use ta_solver, only: solve
  implicit none (type, external)
  private
  public :: deviates

contains

  ! 0 < p < 1. Chi-square and F also take p = 0 for the lower tail.
  pure subroutine deviates(family, n, tail, p, df1, df2, x)
    integer, intent(in) :: family, n, tail(n)
    real(dp), intent(in) :: p(n), df1(n), df2(n)
    real(dp), intent(out) :: x(n)

    if (family == normal .or. family == student) then
      call symmetric_deviates(family, n, tail, p, df1, x)
    else
      call positive_deviates(family, n, tail, p, df1, df2, x)
    end if
  end subroutine deviates

  pure subroutine symmetric_deviates(family, n, tail, p, df, x)
    integer, intent(in) :: family, n, tail(n)
    real(dp), intent(in) :: p(n), df(n)
    real(dp), intent(out) :: x(n)
    real(dp), dimension(block_size) :: inside, outside, signum, side, goal
    real(dp) :: area, rest
    integer :: i

    do i = 1, n
      area = p(i)
      rest = 1 - area
      outside(i) = merge(area, 2*min(area, rest), tail(i) == both_tails)
      outside(i) = merge(rest, outside(i), tail(i) == between_tails)
      inside(i) = merge(area, 1 - outside(i), tail(i) == between_tails)
      signum(i) = merge(area - rest, 1.0_dp, tail(i) == lower_tail)
      signum(i) = merge(rest - area, signum(i), tail(i) == upper_tail)
    end do
    if (family == normal) then
      call normal_deviates(n, inside, outside, x)
    else
      do i = 1, n
        inside(i) = merge(inside(i), 0.5_dp, inside(i) > 0)  ! the median needs no search
        side(i) = merge(-1.0_dp, 1.0_dp, inside(i) < outside(i))
        goal(i) = min(inside(i), outside(i))
      end do
      call guess_student(n, inside, outside, df, x)
      call solve(family, n, side, goal, df, df, x)
    end if
    x = merge(sign(x, signum(:n)), 0.0_dp, signum(:n) /= 0)
  end subroutine symmetric_deviates

  pure subroutine positive_deviates(family, n, tail, p, df1, df2, x)
    integer, intent(in) :: family, n, tail(n)
    real(dp), intent(in) :: p(n), df1(n), df2(n)
    real(dp), intent(out) :: x(n)
    real(dp), dimension(block_size) :: side, goal, endless
    integer :: i

    do i = 1, n
      side(i) = merge(-1.0_dp, 1.0_dp, tail(i) == lower_tail)
      side(i) = merge(side(i), -side(i), p(i) <= 0.5_dp)
      goal(i) = merge(min(p(i), 1 - p(i)), 0.5_dp, p(i) > 0)
    end do
    if (family == chi_square) then
      endless(:n) = infinity
      call guess_fisher(n, side, goal, df1, endless, x)
      x = clamp(x*clamp(df1, least_x, most_x), least_x, most_x)
    else
      call guess_fisher(n, side, goal, df1, df2, x)
    end if
    call solve(family, n, side, goal, df1, df2, x)
    x = merge(x, 0.0_dp, p > 0)
  end subroutine positive_deviates

end module ta_inverse
