! Any quantity of any distribution, for a block of elements.
module ta_quantities
  use ta_areas, only: areas
  use ta_closed_forms, only: closed_forms, find_forms, no_form
  use ta_constants, only: dp, block_size, the_area, the_log_area, the_deviate, the_log_deviate, &
    the_log_density
  use ta_density, only: densities
  use ta_distribution, only: areas_anywhere, pick_areas, pick_log_areas
  use ta_inverse, only: deviates
  implicit none (type, external)
  private
  public :: compute, compute_all

contains

  pure subroutine compute(family, quantity, n, tail, x, df1, df2, values)
    integer, intent(in) :: family, quantity, n, tail(n)
    real(dp), intent(in) :: x(n), df1(n), df2(n)
    real(dp), intent(out) :: values(n)
    type(areas) :: at
    integer :: form(block_size), closed, i

    call find_forms(family, quantity, n, x, df1, df2, form, closed)
    if (closed > 0 .and. count(form(:n) /= form(1)) == 0) then
      call closed_forms(form(1), n, tail, x, df1, df2, values)
      return
    end if

    select case (quantity)
    case (the_area)
      call areas_anywhere(family, n, x, df1, df2, at)
      call pick_areas(family, n, tail, x, at, values)
    case (the_log_area)
      call areas_anywhere(family, n, x, df1, df2, at)
      call pick_log_areas(family, n, tail, x, at, values)
    case (the_deviate, the_log_deviate)
      call deviates(family, quantity == the_log_deviate, n, tail, x, df1, df2, at, values)
    case default
      call densities(family, quantity == the_log_density, n, x, df1, df2, at, values)
    end select
    do i = 1, merge(n, 0, closed > 0)
      if (form(i) == no_form) cycle
      call closed_forms(form(i), 1, tail(i), x(i), df1(i), df2(i), values(i))
    end do
  end subroutine compute

  ! Both areas and the density, for the work of one. The areas of t are those of |T|, at t > 1e-12.
  pure subroutine compute_all(family, n, x, df1, df2, p, q, density)
    integer, intent(in) :: family, n
    real(dp), intent(in) :: x(n), df1(n), df2(n)
    real(dp), intent(out) :: p(n), q(n), density(n)
    type(areas) :: at

    call densities(family, .false., n, x, df1, df2, at, density)
    p = at%below(:n)
    q = at%above(:n)
  end subroutine compute_all

end module ta_quantities
