! What every distribution computes for a block of positive statistics x.
! The symmetric distributions are taken as the distribution of |X|.
!
! The slope is height exp(-depth). An area too small for a double is front exp(-depth). Logarithms,
! densities and the deviates of the deepest tails all come from these factors.
module ta_areas
  use ta_constants, only: dp, block_size
  use ta_lanes, only: selection
  use ta_wide, only: wide_block, get, put
  implicit none (type, external)
  private
  public :: areas, set_deep, set_tails

  ! The incomplete gamma and beta functions take shapes and arguments within these limits, where
  ! nothing overflows. Beyond them the distributions have reached their limiting forms, to rounding.
  real(dp), parameter, public :: least_shape = 2.0_dp**(-176), most_shape = 2.0_dp**176
  real(dp), parameter, public :: least_x = 2.0_dp**(-500), most_x = 2.0_dp**500
  ! An F statistic can go further: as far as b/(a f) stays a normal number.
  real(dp), parameter, public :: most_f = 2.0_dp**1020*(least_shape/most_shape)

  ! The two sides of a point.
  real(dp), parameter, public :: lower_side = -1, upper_side = 1

  ! Below the first, front and depth hold an area. Below the second, nothing else does.
  real(dp), parameter, public :: deep_area = 1e-200_dp, least_area = 1e-305_dp

  ! The rounding error of a depth becomes the relative error of an area, so plain doubles will do
  ! only up to here. The gamma function's depth is cheap enough to be always wide.
  real(dp), parameter, public :: shallow = 3

  type :: areas
    real(dp) :: below(block_size)  ! P(X <= x)
    real(dp) :: above(block_size)  ! P(X >= x), as accurate as the other however small it is
    real(dp) :: slope(block_size)  ! d below/d log x, which is x times the density
    real(dp) :: bend(block_size)   ! d log slope/d log x
    real(dp) :: height(block_size), front(block_size)
    type(wide_block) :: depth
  end type areas

contains

  pure subroutine set_deep(chosen, depth, at)
    type(selection), intent(in) :: chosen
    type(wide_block), intent(in) :: depth
    type(areas), intent(inout) :: at
    integer :: i

    do i = 1, chosen%distinct
      call put(at%depth, chosen%index(i), get(depth, i))
    end do
  end subroutine set_deep

  ! Sets both areas from the one on the given side, as a multiple of the slope.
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
      at%front(i) = at%height(i)*ratio(i)
    end do
  end subroutine set_tails

end module ta_areas
