! The limiting forms, one element at a time. An argument that is beyond the limits of a kernel is
! brought within them by a power of two, and one of these carries the result back.
module ta_limits
  use ta_areas, only: areas, deep_area
  use ta_constants, only: dp, infinity
  use ta_elementary, only: decay, expm1, times_log2
  use ta_wide, only: wide, get, put, operator(+), operator(*)
  implicit none (type, external)
  private
  public :: copy_first, copy_to_first, reach_end, follow_power_law, shrink, flatten, stretch
  public :: set_depth

contains

  pure subroutine copy_first(source, at, i)
    type(areas), intent(in) :: source
    type(areas), intent(inout) :: at
    integer, intent(in) :: i

    call copy(source, 1, at, i)
  end subroutine copy_first

  pure subroutine copy_to_first(source, i, one)
    type(areas), intent(in) :: source
    integer, intent(in) :: i
    type(areas), intent(out) :: one

    call copy(source, i, one, 1)
  end subroutine copy_to_first

  pure subroutine copy(source, from, at, i)
    type(areas), intent(in) :: source
    integer, intent(in) :: from, i
    type(areas), intent(inout) :: at

    at%below(i) = source%below(from)
    at%above(i) = source%above(from)
    at%slope(i) = source%slope(from)
    at%bend(i) = source%bend(from)
    at%height(i) = source%height(from)
    at%front(i) = source%front(from)
    call put(at%depth, i, get(source%depth, from))
  end subroutine copy

  ! The end of the range, with nothing on the given side.
  pure subroutine reach_end(side, at, i)
    real(dp), intent(in) :: side
    type(areas), intent(inout) :: at
    integer, intent(in) :: i

    at%below(i) = merge(0, 1, side < 0)
    at%above(i) = 1 - at%below(i)
    at%slope(i) = 0
    at%bend(i) = 0
    at%height(i) = 1
    at%front(i) = 1
    call put(at%depth, i, wide(infinity, 0.0_dp))
  end subroutine reach_end

  ! Moves a factor of 2**k further into a tail whose area is, to rounding, a power of the statistic.
  pure subroutine follow_power_law(side, power, k, at)
    real(dp), intent(in) :: side, power
    integer, intent(in) :: k
    type(areas), intent(inout) :: at
    type(wide) :: fall
    real(dp) :: factor, tail, rest

    fall = times_log2(real(k, dp))*power
    factor = decay(1.0_dp, fall)
    tail = area_on(side, at)
    rest = 1 - tail*factor
    if (factor > 0.5_dp) rest = min(area_on(-side, at) - tail*expm1(-fall%hi), 1.0_dp)
    call set_areas(side, tail*factor, rest, at)
    at%slope(1) = at%slope(1)*factor
    at%front(1) = at%height(1)/power
    call put(at%depth, 1, get(at%depth, 1) + fall)
  end subroutine follow_power_law

  ! Divides a tail and the slope by 2**k.
  pure subroutine shrink(side, k, at)
    real(dp), intent(in) :: side
    integer, intent(in) :: k
    type(areas), intent(inout) :: at
    real(dp) :: tail

    tail = area_on(side, at)
    if (tail > deep_area) at%front(1) = at%height(1)*(tail/at%slope(1))
    tail = scale(tail, -k)
    call set_areas(side, tail, 1 - tail, at)
    call lower_slope(k, at)
  end subroutine shrink

  ! Divides the slope alone by 2**k.
  pure subroutine flatten(k, at)
    integer, intent(in) :: k
    type(areas), intent(inout) :: at

    at%front(1) = scale(at%front(1), k)
    call lower_slope(k, at)
  end subroutine flatten

  ! Multiplies huge shapes by 2**k. The depth is then either 0 or so great that the front is of no
  ! account.
  pure subroutine stretch(k, at)
    integer, intent(in) :: k
    type(areas), intent(inout) :: at

    at%height(1) = at%height(1)*sqrt(scale(1.0_dp, k))
    at%slope(1) = at%slope(1)*sqrt(scale(1.0_dp, k))
    call set_depth(get(at%depth, 1), (at%bend(1)), k, at)
  end subroutine stretch

  ! Sets the depth and the bend to 2**k times those given.
  pure subroutine set_depth(depth, bend, k, at)
    type(wide), intent(in) :: depth
    real(dp), intent(in) :: bend
    integer, intent(in) :: k
    type(areas), intent(inout) :: at

    call put(at%depth, 1, wide(scaled(depth%hi, k), 0.0_dp))
    if (at%depth%hi(1) <= huge(bend)) at%depth%lo(1) = scale(depth%lo, k)
    at%bend(1) = scaled(bend, k)
  end subroutine set_depth

  ! x 2**k, which becomes infinite without a trap.
  pure real(dp) function scaled(x, k)
    real(dp), intent(in) :: x
    integer, intent(in) :: k

    if (x /= 0 .and. exponent(x) + k > maxexponent(x)) then
      scaled = sign(infinity, x)
    else
      scaled = scale(x, k)
    end if
  end function scaled

  pure subroutine lower_slope(k, at)
    integer, intent(in) :: k
    type(areas), intent(inout) :: at

    at%slope(1) = scale(at%slope(1), -k)
    call put(at%depth, 1, get(at%depth, 1) + times_log2(real(k, dp)))
  end subroutine lower_slope

  pure real(dp) function area_on(side, at)
    real(dp), intent(in) :: side
    type(areas), intent(in) :: at

    area_on = merge(at%below(1), at%above(1), side < 0)
  end function area_on

  pure subroutine set_areas(side, tail, rest, at)
    real(dp), intent(in) :: side, tail, rest
    type(areas), intent(inout) :: at

    at%below(1) = merge(tail, rest, side < 0)
    at%above(1) = merge(rest, tail, side < 0)
  end subroutine set_areas

end module ta_limits
