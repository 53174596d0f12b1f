! The normal distribution. The tail is the density times Mills' ratio, a fitted rational function,
! so that its relative error is the same at any depth.
module ta_normal
  use ta_areas, only: areas
  use ta_coefficients, only: central_fit, central_limit, mills_above, mills_below, &
    inner_deviate_above, inner_deviate_below, outer_deviate_above, outer_deviate_below
  use ta_constants, only: dp, block_size, infinity, root_two_pi
  use ta_elementary, only: decay, log2, logarithm
  use ta_wide, only: wide, exact_product, put
  implicit none (type, external)
  private
  public :: mills_ratio, central_area, central_deviate, normal_areas, normal_deviates

contains

  ! P(Z > z) over the density at z, for z >= 0. It stops falling where only exp(-z**2/2) counts.
  elemental real(dp) function mills_ratio(z)
    real(dp), intent(in) :: z
    real(dp), parameter :: most = 2.0_dp**100

    mills_ratio = mills_above(min(z, most))/mills_below(min(z, most))
  end function mills_ratio

  ! P(|Z| <= z) for 0 <= z <= 1. A larger z is harmless, but its result has no meaning.
  elemental real(dp) function central_area(z)
    real(dp), intent(in) :: z

    central_area = z*central_fit(min(z, 1.0_dp)**2)
  end function central_area

  ! The areas of |Z|. Deviates are found directly, so there is no slope or bend.
  pure subroutine normal_areas(n, x, at)
    integer, intent(in) :: n
    real(dp), intent(in) :: x(n)
    type(areas), intent(out) :: at
    real(dp), parameter :: most = 1.8961503816e154_dp  ! beyond which the depth overflows
    real(dp) :: z, inside, outside
    type(wide) :: depth
    integer :: i

    do i = 1, n
      z = min(x(i), most)
      depth = exact_product(z, z/2)
      depth = wide(z*(z/2), (depth%hi - z*(z/2)) + depth%lo)  ! so that decay can start sooner
      at%height(i) = z*(2/root_two_pi)
      at%front(i) = mills_ratio(z)*(2/root_two_pi)
      call put(at%depth, i, wide(merge(infinity, depth%hi, x(i) > most), depth%lo))
      inside = central_area(z)
      outside = decay(at%front(i), depth)
      at%below(i) = merge(inside, 1 - outside, z < 1)
      at%above(i) = merge(1 - inside, outside, z < 1)
    end do
  end subroutine normal_areas

  ! The z with P(|Z| <= z) = inside, for |inside| <= central_limit. It is odd.
  elemental real(dp) function central_deviate(inside) result(z)
    real(dp), intent(in) :: inside
    real(dp) :: w

    w = (central_limit - inside)*(central_limit + inside)
    z = inside*inner_deviate_above(w)/inner_deviate_below(w)
  end function central_deviate

  ! The z >= 0 with P(|Z| <= z) = inside and P(|Z| >= z) = outside exp(-depth), where outside is a
  ! normal number. The two fitted forms are those of Wichura (1988).
  pure subroutine normal_deviates(n, inside, outside, depth, z)
    integer, intent(in) :: n
    real(dp), intent(in) :: inside(n), outside(n), depth(n)
    real(dp), intent(out) :: z(n)
    real(dp), parameter :: deepest = 750
    real(dp) :: whole(block_size), r
    integer :: i

    whole(:n) = (log2 - logarithm(outside)) + depth
    do i = 1, n
      r = sqrt(min(whole(i), deepest)) - 1.5_dp
      z(i) = merge(central_deviate(min(inside(i), central_limit)), &
                   outer_deviate_above(r)/outer_deviate_below(r), inside(i) <= central_limit)
    end do
    if (count(depth > 0) == 0) return
    do i = 1, n
      if (whole(i) > deepest) z(i) = far_deviate(whole(i))
    end do
  end subroutine normal_deviates

  ! The z with P(Z > z) = exp(-depth), by Newton's method from its asymptotic form.
  pure real(dp) function far_deviate(depth) result(z)
    real(dp), intent(in) :: depth
    integer :: step

    if (depth > 2.0_dp**70) then
      z = 2*sqrt(depth/2)
      return
    end if
    z = sqrt(2*(depth - log(root_two_pi*sqrt(2*depth))))
    do step = 1, 2
      z = z + ((depth - z*z/2) + log(mills_ratio(z)/root_two_pi))*mills_ratio(z)
    end do
  end function far_deviate

end module ta_normal
