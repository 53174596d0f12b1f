! The density of any of the distributions, and its logarithm. Both come from the factors of the
! slope, so that neither underflows before its time.
module ta_density
  use ta_areas, only: areas
  use ta_constants, only: dp, block_size, infinity, chi_square, fisher, beta
  use ta_distribution, only: areas_anywhere, is_symmetric
  use ta_elementary, only: clamp, decay, logarithm, split, times_log2
  use ta_wide, only: wide, wide_block, get, put, operator(+)
  implicit none (type, external)
  private
  public :: densities, divide_slopes

contains

  ! Also gives the areas, which for the symmetric distributions need not be those at x.
  pure subroutine densities(family, in_logs, n, x, df1, df2, at, values)
    integer, intent(in) :: family, n
    logical, intent(in) :: in_logs
    real(dp), intent(in) :: x(n), df1(n), df2(n)
    type(areas), intent(out) :: at
    real(dp), intent(out) :: values(n)
    real(dp) :: point(block_size)
    integer :: i

    ! The top of a symmetric density is flat, to rounding.
    point(:n) = x
    if (is_symmetric(family)) point(:n) = max(abs(x), 2.0_dp**(-40)*sqrt(min(df1, 1.0_dp)))
    call areas_anywhere(family, n, point, df1, df2, at)
    if (family == beta) then
      ! A subnormal x would lose digits by the least rounding of 1 - x.
      point(:n) = clamp(x, 0.0_dp, 1.0_dp)
      point(:n) = point(:n)*(1 - merge(point(:n), 0.0_dp, point(:n) > tiny(x)))
    end if
    call divide_slopes(in_logs, n, at, point, merge(1.0_dp, 0.0_dp, is_symmetric(family)), values)
    if (is_symmetric(family) .or. count(x == 0) + count(x == 1) == 0) return

    do i = 1, n
      if (family == fisher .and. x(i) == 1 .and. min(df1(i), df2(i)) > huge(x)) then
        values(i) = infinity
      else if (x(i) == 1 .and. family == beta) then
        values(i) = at_end(in_logs, df2(i), df1(i))
      else if (x(i) == 0 .and. family == beta) then
        values(i) = at_end(in_logs, df1(i), df2(i))
      else if (x(i) == 0) then
        values(i) = at_end(in_logs, df1(i)/2, merge(0.5_dp, 1.0_dp, family == chi_square))
      end if
    end do
  end subroutine densities

  ! The slopes over divisor 2**doublings.
  pure subroutine divide_slopes(in_logs, n, at, divisor, doublings, values)
    logical, intent(in) :: in_logs
    integer, intent(in) :: n
    type(areas), intent(in) :: at
    real(dp), intent(in) :: divisor(n), doublings
    real(dp), intent(out) :: values(n)
    real(dp), parameter :: deepest = 2.0_dp**100, most_log = 709.78271289338_dp
    real(dp) :: ratio(block_size), k, j, leading, depth, whole
    type(wide_block) :: depths
    type(wide) :: d
    integer :: i

    ! Every power of two goes into the depth, which leaves a ratio near 1.
    do i = 1, n
      call split(clamp(divisor(i), tiny(k)*epsilon(k), huge(k)), k, leading)
      call split(at%height(i)/leading, j, ratio(i))
      depth = at%depth%hi(i)
      d = wide(min(depth, deepest), clamp(at%depth%lo(i), -1.0_dp, 1.0_dp))
      d = d + times_log2(k + doublings - j)
      call put(depths, i, wide(merge(depth, d%hi, depth > deepest), d%lo))
    end do
    values = (logarithm(ratio(:n)) - depths%lo(:n)) - depths%hi(:n)
    if (in_logs) return
    do i = 1, n
      d = get(depths, i)
      whole = values(i)
      d%hi = merge(0.0_dp, d%hi, whole > most_log)
      values(i) = merge(infinity, decay(ratio(i), d), whole > most_log)
    end do
  end subroutine divide_slopes

  ! The density at an end of the range, where it goes as factor x**(power - 1).
  pure real(dp) function at_end(in_logs, power, factor)
    logical, intent(in) :: in_logs
    real(dp), intent(in) :: power, factor

    if (power < 1) then
      at_end = infinity
    else if (power > 1) then
      at_end = merge(-infinity, 0.0_dp, in_logs)
    else
      at_end = merge(log(factor), factor, in_logs)
    end if
  end function at_end

end module ta_density
