! What every distribution computes for a block of positive statistics x.
! The symmetric distributions are taken as the distribution of |X|.
module ta_areas
  use ta_constants, only: dp, block_size
  use ta_elementary, only: expm1
  implicit none (type, external)
  private
  public :: areas, set_tails, follow_power_law, shrink

  ! The incomplete gamma and beta functions take shapes and arguments within these limits, where
  ! nothing overflows. Beyond them the distributions have reached their limiting forms, to rounding.
  real(dp), parameter, public :: least_shape = 2.0_dp**(-176), most_shape = 2.0_dp**176
  real(dp), parameter, public :: least_x = 2.0_dp**(-500), most_x = 2.0_dp**500

  type :: areas
    real(dp) :: below(block_size)  ! P(X <= x)
    real(dp) :: above(block_size)  ! P(X >= x), as accurate as the other however small it is
    real(dp) :: slope(block_size)  ! d below/d log x, which is x times the density
    real(dp) :: bend(block_size)   ! d log slope/d log x
  end type areas

contains

  ! Sets both areas from the one below (side -1) or above (side 1), as a multiple of the slope.
  pure subroutine set_tails(n, side, ratio, at)
    integer, intent(in) :: n
    real(dp), intent(in) :: side(n), ratio(n)
    type(areas), intent(inout) :: at
    real(dp) :: direct
    integer :: i

    do i = 1, n
      direct = min(at%slope(i)*ratio(i), 1.0_dp)
      at%below(i) = merge(direct, 1 - direct, side(i) < 0)
      at%above(i) = merge(1 - direct, direct, side(i) < 0)
    end do
  end subroutine set_tails

  ! Moves a point further into a tail whose area is, to rounding, a power of the statistic.
  ! The kernels clamp an extreme statistic so that nothing overflows, and finish with this.
  pure subroutine follow_power_law(ratio, power, tail, rest, slope)
    real(dp), intent(in) :: ratio  ! of the two statistics, from 0 to 1
    real(dp), intent(in) :: power
    real(dp), intent(inout) :: tail, rest, slope
    real(dp) :: factor

    factor = ratio**power
    if (factor > 0.5_dp) then
      rest = min(rest - tail*expm1(power*log(ratio)), 1.0_dp)
      tail = tail*factor
      slope = slope*factor
    else
      call shrink(factor, tail, rest, slope)
    end if
  end subroutine follow_power_law

  ! Scales a tail down, to one half or less.
  pure subroutine shrink(factor, tail, rest, slope)
    real(dp), intent(in) :: factor
    real(dp), intent(inout) :: tail, rest, slope

    tail = tail*factor
    rest = 1 - tail
    slope = slope*factor
  end subroutine shrink

end module ta_areas
