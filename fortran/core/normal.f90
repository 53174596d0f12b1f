! The normal distribution. The tail is the density times Mills' ratio, a fitted rational function,
! so that its relative error is the same at any depth.
module ta_normal
  use ta_areas, only: areas
  use ta_coefficients, only: central_fit, central_limit, mills_above, mills_below, &
    inner_deviate_above, inner_deviate_below, outer_deviate_above, outer_deviate_below
  use ta_constants, only: dp, block_size, root_two_pi
  use ta_elementary, only: decay, logarithm
  use ta_wide, only: exact_product
  implicit none (type, external)
  private
  public :: mills_ratio, central_area, normal_areas, normal_deviates

  ! Beyond this the density underflows.
  real(dp), parameter :: deepest = 40

contains

  ! P(Z > z) over the density at z, for z >= 0. It stops falling where the density is zero.
  elemental real(dp) function mills_ratio(z)
    real(dp), intent(in) :: z

    mills_ratio = mills_above(min(z, deepest))/mills_below(min(z, deepest))
  end function mills_ratio

  ! P(|Z| <= z) for 0 <= z <= 1. A larger z is harmless, but its result has no meaning.
  elemental real(dp) function central_area(z)
    real(dp), intent(in) :: z

    central_area = z*central_fit(min(z, 1.0_dp)**2)
  end function central_area

  ! The two areas of |Z|. Deviates are found directly, so there is no slope or bend.
  pure subroutine normal_areas(n, x, at)
    integer, intent(in) :: n
    real(dp), intent(in) :: x(n)
    type(areas), intent(out) :: at
    real(dp) :: z, inside, outside
    integer :: i

    do i = 1, n
      z = min(x(i), deepest)
      inside = central_area(z)
      outside = decay(mills_ratio(z)*(2/root_two_pi), exact_product(z, z/2))
      at%below(i) = merge(inside, 1 - outside, z < 1)
      at%above(i) = merge(1 - inside, outside, z < 1)
    end do
  end subroutine normal_areas

  ! The z >= 0 with P(|Z| <= z) = inside and P(|Z| >= z) = outside > 0. The two fitted regions are
  ! those of Wichura (1988).
  pure subroutine normal_deviates(n, inside, outside, z)
    integer, intent(in) :: n
    real(dp), intent(in) :: inside(n), outside(n)
    real(dp), intent(out) :: z(n)
    real(dp), parameter :: lift = 2.0_dp**52  ! makes a subnormal area normal
    real(dp) :: depth(block_size), r, w, above, below
    integer :: i

    do i = 1, n
      depth(i) = merge(log(2*lift), log(2.0_dp), outside(i) < 1/lift) &
                 - logarithm(outside(i)*merge(lift, 1.0_dp, outside(i) < 1/lift))
    end do
    do i = 1, n
      r = sqrt(depth(i)) - 1.5_dp
      w = central_limit**2 - inside(i)**2
      above = merge(inside(i)*inner_deviate_above(w), &
                    outer_deviate_above(r), w >= 0)
      below = merge(inner_deviate_below(w), outer_deviate_below(r), w >= 0)
      z(i) = above/below
    end do
  end subroutine normal_deviates

end module ta_normal
