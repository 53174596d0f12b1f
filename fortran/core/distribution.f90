! Any tail area of any of the distributions, and its logarithm.
module ta_distribution
  use ta_areas, only: areas, least_area
  use ta_beta, only: beta_areas
  use ta_chi_square, only: chi_square_areas
  use ta_constants, only: dp, block_size, infinity, normal, student, chi_square, fisher, beta, &
    lower_tail, upper_tail, both_tails, between_tails
  use ta_elementary, only: clamp, either, log_near
  use ta_fisher, only: fisher_areas
  use ta_normal, only: normal_areas
  use ta_student, only: student_areas
  implicit none (type, external)
  private
  public :: is_symmetric, family_areas, areas_anywhere, pick_areas, pick_log_areas

  ! The distribution of x/(1 - x), where x is beta.
  integer, parameter, public :: beta_odds = 0

contains

  elemental logical function is_symmetric(family)
    integer, intent(in) :: family

    is_symmetric = family == normal .or. family == student
  end function is_symmetric

  ! The areas at an x within the range of the distribution, or of its absolute value.
  pure subroutine family_areas(family, n, x, df1, df2, at)
    integer, intent(in) :: family, n
    real(dp), intent(in) :: x(n), df1(n), df2(n)
    type(areas), intent(out) :: at

    select case (family)
    case (normal)
      call normal_areas(n, x, at)
    case (student)
      call student_areas(n, x, df1, at)
    case (chi_square)
      call chi_square_areas(n, x, df1, at)
    case (fisher)
      call fisher_areas(n, x, df1, df2, at)
    case default
      call beta_areas(n, x, family == beta_odds, df1, df2, at)
    end select
  end subroutine family_areas

  pure subroutine areas_anywhere(family, n, x, df1, df2, at)
    integer, intent(in) :: family, n
    real(dp), intent(in) :: x(n), df1(n), df2(n)
    type(areas), intent(out) :: at
    real(dp) :: point(block_size)

    if (is_symmetric(family)) then
      point(:n) = abs(x)
    else
      point(:n) = clamp(x, 0.0_dp, merge(1.0_dp, infinity, family == beta))
    end if
    call family_areas(family, n, point, df1, df2, at)
  end subroutine areas_anywhere

  pure subroutine pick_areas(family, n, tail, x, at, p)
    integer, intent(in) :: family, n, tail(n)
    real(dp), intent(in) :: x(n)
    type(areas), intent(in) :: at
    real(dp), intent(out) :: p(n)
    real(dp) :: inside, outside, area
    integer :: i

    if (is_symmetric(family)) then
      do i = 1, n
        inside = at%below(i)
        outside = at%above(i)
        area = either(outside, 1 + inside, outward(tail(i), x(i)))/2
        area = merge(outside, area, tail(i) == both_tails)
        p(i) = merge(inside, area, tail(i) == between_tails)
      end do
    else
      p = merge(at%below(:n), at%above(:n), tail == lower_tail)
    end if
  end subroutine pick_areas

  ! For lower and upper tails. Either logarithm is taken from the smaller of the two areas.
  pure subroutine pick_log_areas(family, n, tail, x, at, log_p)
    integer, intent(in) :: family, n, tail(n)
    real(dp), intent(in) :: x(n)
    type(areas), intent(in) :: at
    real(dp), intent(out) :: log_p(n)
    real(dp), dimension(block_size) :: small, wanted  ! wanted > 0 where the smaller is asked for
    real(dp) :: share, area, front, depth
    integer :: i

    if (is_symmetric(family)) then
      share = 0.5_dp
      small(:n) = at%above(:n)/2
      wanted(:n) = outward(tail, x)
    else
      share = 1
      small(:n) = min(at%below(:n), at%above(:n))
      wanted(:n) = (at%above(:n) - at%below(:n))*merge(1, -1, tail == lower_tail)
    end if
    do i = 1, n
      area = merge(small(i), 1 - small(i), wanted(i) > 0)
      front = at%front(i)*share
      depth = at%depth%hi(i)
      front = merge(front, area, area < least_area)
      depth = merge(depth, 0.0_dp, area < least_area)
      log_p(i) = log_near(front, merge(front - 1, -small(i), wanted(i) > 0)) - depth
    end do
  end subroutine pick_log_areas

  ! Positive if the tail of a symmetric distribution lies beyond x, seen from the middle.
  elemental real(dp) function outward(tail, x)
    integer, intent(in) :: tail
    real(dp), intent(in) :: x

    outward = x*merge(1, -1, tail == upper_tail)
  end function outward

end module ta_distribution
