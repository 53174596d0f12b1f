! The areas of the distributions that are sums or integrals of others: the three non-central ones
! and the studentized range.
module ta_compound
  use ta_areas, only: areas
  use ta_constants, only: dp, block_size, infinity, noncentral_t, noncentral_chi_square, &
    noncentral_f, studentized_range
  use ta_noncentral, only: least_t, noncentral_areas
  use ta_studentized_range, only: range_areas
  implicit none (type, external)
  private
  public :: compounds, as_compounds, compound_areas, distance

  ! The non-central ones are all held as F is. The range has its k as df1, and no nc.
  type :: compounds
    real(dp), dimension(block_size) :: df1, df2, nc
  end type compounds

contains

  ! Takes the parameters in the order in which callers give them.
  pure subroutine as_compounds(family, n, first, second, third, c)
    integer, intent(in) :: family, n
    real(dp), intent(in) :: first(n), second(n), third(n)
    type(compounds), intent(out) :: c

    c%df1(:n) = merge(1.0_dp, first, family == noncentral_t)
    c%df2(:n) = merge(first, second, family == noncentral_t)
    if (family == noncentral_chi_square) c%df2(:n) = infinity
    c%nc(:n) = merge(third, second, family == noncentral_f)
  end subroutine as_compounds

  ! How far x lies from 0, within the range of the distribution.
  elemental real(dp) function distance(family, x)
    integer, intent(in) :: family
    real(dp), intent(in) :: x

    distance = merge(max(abs(x), least_t), max(x, 0.0_dp), family == noncentral_t)
  end function distance

  ! The areas at any x. The slope is in the log of its distance.
  pure subroutine compound_areas(family, n, x, c, at)
    integer, intent(in) :: family, n
    real(dp), intent(in) :: x(n)
    type(compounds), intent(in) :: c
    type(areas), intent(out) :: at
    real(dp), dimension(block_size) :: point, nc
    real(dp) :: below, above
    integer :: i

    point(:n) = distance(family, x)
    if (family == studentized_range) then
      call range_areas(n, point, c%df1, c%df2, at)
      return
    end if
    nc(:n) = merge(-c%nc(:n), c%nc(:n), x < 0 .and. family == noncentral_t)
    call noncentral_areas(family, n, point, c%df1, c%df2, nc, at)
    do i = 1, merge(n, 0, family == noncentral_t)
      below = at%below(i)
      above = at%above(i)
      at%below(i) = merge(above, below, x(i) < 0)
      at%above(i) = merge(below, above, x(i) < 0)
    end do
  end subroutine compound_areas

end module ta_compound
