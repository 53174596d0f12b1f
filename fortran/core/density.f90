! The density of any of the distributions, and its logarithm. Both come from the factors of the
! slope, so that neither underflows before its time.
module ta_density
  use ta_areas, only: areas
  use ta_constants, only: dp, block_size, infinity, chi_square, fisher, beta
  use ta_distribution, only: areas_anywhere, is_symmetric
  use ta_elementary, only: clamp, decay, split, times_log2, wide_log
  use ta_wide, only: wide, wide_block, exact_sum, get, put, operator(+), operator(-)
  implicit none (type, external)
  private
  public :: densities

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
    if (family == beta) point(:n) = clamp(x, 0.0_dp, 1.0_dp)*(1 - clamp(x, 0.0_dp, 1.0_dp))
    call divide_slopes(in_logs, n, at, point, merge(1.0_dp, 0.0_dp, is_symmetric(family)), values)
    if (is_symmetric(family)) return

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
    real(dp), parameter :: deepest = 2.0_dp**100, least_depth = -709.78271289338_dp
    real(dp) :: k, leading, ratio, depth
    type(wide_block) :: depths
    type(wide) :: d
    integer :: i

    do i = 1, n
      call split(clamp(divisor(i), tiny(k)*epsilon(k), huge(k)), k, leading)
      ratio = at%height(i)/leading
      depth = at%depth%hi(i)
      d = times_log2(k + doublings) + (-wide_log(wide(ratio, 0.0_dp), exact_sum(ratio, -1.0_dp)))
      d = d + wide(min(depth, deepest), clamp(at%depth%lo(i), -1.0_dp, 1.0_dp))
      call put(depths, i, wide(merge(depth, d%hi, depth > deepest), d%lo))
    end do
    if (in_logs) then
      values = 0 - depths%hi(:n)
      return
    end if
    do i = 1, n
      d = get(depths, i)
      values(i) = merge(infinity, decay(1.0_dp, wide(max(d%hi, least_depth), d%lo)), &
                        d%hi < least_depth)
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
