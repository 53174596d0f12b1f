! The beta distribution. Its slope and bend are derivatives in the logarithm of the odds x/(1 - x).
module ta_beta
  use ta_areas, only: areas, most_shape, lower_side, upper_side
  use ta_constants, only: dp, block_size
  use ta_elementary, only: clamp
  use ta_extreme_beta, only: extreme_beta
  use ta_incomplete_beta, only: incomplete_beta
  use ta_limits, only: reach_end
  use ta_wide, only: wide, wide_block, exact_product, exact_sum, put, operator(*), operator(/)
  implicit none (type, external)
  private
  public :: beta_areas

contains

  ! The point is x itself, from 0 to 1, or else its odds. a and b are positive and finite.
  pure subroutine beta_areas(n, point, is_odds, a, b, at)
    integer, intent(in) :: n
    real(dp), intent(in) :: point(n), a(n), b(n)
    logical, intent(in) :: is_odds
    type(areas), intent(out) :: at
    real(dp), parameter :: least = 2.0_dp**(-100)
    real(dp), dimension(block_size) :: x, safe_a, safe_b
    type(wide_block) :: f
    type(wide) :: y
    real(dp) :: most, taken
    integer :: i

    most = merge(1/least, 1 - epsilon(most)/2, is_odds)
    taken = merge(0, 1, is_odds)
    do i = 1, n
      x(i) = clamp(point(i), least, most)
      safe_a(i) = clamp(a(i), least, most_shape)
      safe_b(i) = clamp(b(i), least, most_shape)
      call put(f, i, statistic(x(i), exact_sum(1.0_dp, -taken*x(i)), safe_a(i), safe_b(i)))
    end do
    call incomplete_beta(n, safe_a, safe_b, f, at)

    if (count(x(:n) /= point) + count(safe_a(:n) /= a) + count(safe_b(:n) /= b) == 0) return
    do i = 1, n
      if (point(i) == 0) then
        call reach_end(lower_side, at, i)
      else if (point(i) > merge(huge(most), most, is_odds)) then
        call reach_end(upper_side, at, i)
      else if (x(i) /= point(i) .or. safe_a(i) /= a(i) .or. safe_b(i) /= b(i)) then
        y = exact_sum(1.0_dp, -taken*point(i))
        call extreme_beta( &
          statistic(fraction(point(i)), wide(fraction(y%hi), scale(y%lo, -exponent(y%hi))), &
                    fraction(a(i)), fraction(b(i))), &
          exponent(point(i)) + exponent(b(i)) - exponent(y%hi) - exponent(a(i)), [a(i), b(i)], 0, &
          at, i)
      end if
    end do
  end subroutine beta_areas

  ! The F statistic (x/a)/(y/b). At the mean it is exactly 1, as the greatest shapes need.
  elemental type(wide) function statistic(x, y, a, b) result(f)
    real(dp), intent(in) :: x, a, b
    type(wide), intent(in) :: y
    type(wide) :: top, bottom
    real(dp) :: apart

    top = exact_product(x, b)
    bottom = y*a
    apart = abs(top%hi - bottom%hi) + abs(top%lo - bottom%lo)
    f = top/bottom
    f = wide(merge(1.0_dp, f%hi, apart == 0), merge(0.0_dp, f%lo, apart == 0))
  end function statistic

end module ta_beta
