! The incomplete beta function where the point or a shape is beyond the kernel's limits. Powers of
! two are kept apart from the numbers, so that nothing overflows.
module ta_extreme_beta
  use ta_areas, only: areas, least_shape, most_shape, most_x, lower_side, upper_side
  use ta_constants, only: dp, root_two_pi
  use ta_elementary, only: decay
  use ta_incomplete_beta, only: incomplete_beta
  use ta_limits, only: copy_first, flatten, follow_power_law, set_depth, shrink
  use ta_wide, only: wide, wide_block, get, put
  implicit none (type, external)
  private
  public :: extreme_beta

  integer, parameter :: most_size = exponent(most_shape) - 1

contains

  ! Sets element i for the F statistic f 2**power, with f near 1, and the shapes given 2**shift.
  pure subroutine extreme_beta(f, power, given, shift, at, i)
    type(wide), intent(in) :: f
    integer, intent(in) :: power, shift, i
    real(dp), intent(in) :: given(2)
    type(areas), intent(inout) :: at
    integer, parameter :: endless = 4000
    real(dp), parameter :: out_of_sight = 2.0_dp**12
    real(dp) :: leading(2), small, height, depth
    type(areas) :: one
    integer :: sizes(2), outward, drop

    leading = fraction(min(given, huge(given)))
    sizes = merge(endless, exponent(min(given, huge(given))), given > huge(given)) + shift
    call capped(f, power, leading, sizes, one)
    call copy_first(one, at, i)
    if (maxval(sizes) <= most_size) return

    ! Capping a shape changes no area that a double can hold, but it can change the two factors.
    height = one%height(1)
    depth = one%depth%hi(1)
    if (minval(sizes) > 100) then
      small = min(minval(given), huge(small))
      height = sqrt(scale(small, shift)/(1 + small/maxval(given)))/root_two_pi
      at%height(i) = height
      at%slope(i) = decay(height, get(one%depth, 1))
    end if
    if (minval(sizes) + abs(power) <= 100 .or. depth < out_of_sight) return

    ! The depth is proportional to the two shapes together. Far out in the tail where the greater
    ! shape rules, it is also proportional to that shape and the statistic together.
    outward = merge(1, -1, sizes(1) <= sizes(2))
    drop = max(0, min(outward*power - 70, abs(sizes(1) - sizes(2)) - most_size))
    call capped(f, power - outward*drop, leading, max(0, sizes - minval(sizes) - drop), one)
    call set_depth(get(one%depth, 1), (one%bend(1)), minval(sizes) + drop, one)
    call put(at%depth, i, get(one%depth, 1))
    at%bend(i) = one%bend(1)
  end subroutine extreme_beta

  ! The areas for the shapes leading 2**sizes, each capped at most_shape.
  pure subroutine capped(f, power, leading, sizes, one)
    type(wide), intent(in) :: f
    integer, intent(in) :: power, sizes(2)
    real(dp), intent(in) :: leading(2)
    type(areas), intent(out) :: one
    integer, parameter :: most_power = exponent(most_x) - 5
    real(dp) :: shapes(2)
    type(wide_block) :: point
    integer :: lift(2), wanted, kept

    ! Tiny shapes are lifted, while a f/b stays the same. Lifting both changes only the slope while
    ! both stay tiny. Beyond that, one tail is proportional to the smaller shape.
    lift = max(0, exponent(sqrt(least_shape)) - maxval(sizes))
    lift = max(lift, exponent(least_shape) - sizes)
    shapes = merge(most_shape, scale(leading, min(sizes, most_size) + lift), sizes > most_size)
    wanted = power - lift(1) + lift(2)
    kept = max(-most_power, min(wanted, most_power))
    call put(point, 1, wide(scale(f%hi, kept), scale(f%lo, kept)))
    call incomplete_beta(1, shapes(1:1), shapes(2:2), point, one)

    if (wanted < kept) call follow_power_law(lower_side, shapes(1), kept - wanted, one)
    if (wanted > kept) call follow_power_law(upper_side, shapes(2), wanted - kept, one)
    if (lift(1) > lift(2)) call shrink(upper_side, lift(1) - lift(2), one)
    if (lift(2) > lift(1)) call shrink(lower_side, lift(2) - lift(1), one)
    if (minval(lift) > 0) call flatten(minval(lift), one)
  end subroutine capped

end module ta_extreme_beta
