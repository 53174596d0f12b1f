! Any tail area of any of the four distributions.
module ta_distribution
  use ta_areas, only: areas
  use ta_chi_square, only: chi_square_areas
  use ta_constants, only: dp, block_size, normal, student, chi_square, fisher, &
    lower_tail, upper_tail, both_tails, between_tails
  use ta_fisher, only: fisher_areas
  use ta_normal, only: normal_areas
  use ta_student, only: student_areas
  implicit none (type, external)
  private
  public :: family_areas, probabilities

contains

  ! The areas at x >= 0.
  pure subroutine family_areas(family, n, x, df1, df2, at)
    integer, intent(in) :: family, n
    real(dp), intent(in) :: x(n), df1(n), df2(n)
    type(areas), intent(out) :: at

    select case (family)
    case (student)
      call student_areas(n, x, df1, at)
    case (chi_square)
      call chi_square_areas(n, x, df1, at)
    case (fisher)
      call fisher_areas(n, x, df1, df2, at)
    case default
      call normal_areas(n, x, at)
    end select
  end subroutine family_areas

  pure subroutine probabilities(family, n, tail, x, df1, df2, p)
    integer, intent(in) :: family, n, tail(n)
    real(dp), intent(in) :: x(n), df1(n), df2(n)
    real(dp), intent(out) :: p(n)
    real(dp) :: magnitude(block_size), inside, outside, outward, area
    type(areas) :: at
    integer :: i

    magnitude(:n) = abs(x)
    call family_areas(family, n, magnitude, df1, df2, at)
    if (family == normal .or. family == student) then
      do i = 1, n
        inside = at%below(i)
        outside = at%above(i)
        outward = x(i)*merge(1, -1, tail(i) == upper_tail)
        area = merge(outside/2, 0.5_dp + inside/2, outward > 0)
        area = merge(outside, area, tail(i) == both_tails)
        p(i) = merge(inside, area, tail(i) == between_tails)
      end do
    else
      p = merge(at%below(:n), at%above(:n), tail == lower_tail)
    end if
  end subroutine probabilities

end module ta_distribution
