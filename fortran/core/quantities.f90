! Any quantity of any distribution, for a block of elements.
module ta_quantities
  use ta_areas, only: areas
  use ta_coefficients, only: central_limit
  use ta_constants, only: dp, normal, student, chi_square, fisher, lower_tail, &
    the_area, the_log_area, the_deviate, the_log_deviate, &
    the_log_density
  use ta_density, only: densities
  use ta_distribution, only: areas_anywhere, pick_areas, pick_log_areas
  use ta_inverse, only: deviates
  use ta_normal, only: central_deviate
  implicit none (type, external)
  private
  public :: compute, compute_one, compute_all

contains

  pure subroutine compute(family, quantity, n, tail, x, df1, df2, values)
    integer, intent(in) :: family, quantity, n, tail(n)
    real(dp), intent(in) :: x(n), df1(n), df2(n)
    real(dp), intent(out) :: values(n)
    type(areas) :: at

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
  end subroutine compute

  ! Each common case is named with constants, so that the compiler leaves out the others' work.
  pure real(dp) function compute_one(family, quantity, tail, x, df1, df2) result(y)
    integer, value, intent(in) :: family, quantity, tail
    real(dp), value, intent(in) :: x, df1, df2

    if (quantity == the_deviate .and. family == normal .and. tail == lower_tail &
        .and. abs(x - (1 - x)) <= central_limit) then
      y = central_deviate(x - (1 - x))
    else if (quantity == the_area .and. family == normal) then
      y = one_area(normal, tail, x, df1, df2)
    else if (quantity == the_area .and. family == student) then
      y = one_area(student, tail, x, df1, df2)
    else if (quantity == the_area .and. family == chi_square) then
      y = one_area(chi_square, tail, x, df1, df2)
    else if (quantity == the_area .and. family == fisher) then
      y = one_area(fisher, tail, x, df1, df2)
    else
      y = one_of_any(family, quantity, tail, x, df1, df2)
    end if
  end function compute_one

  pure real(dp) function one_area(family, tail, x, df1, df2) result(y)
    integer, value, intent(in) :: family, tail
    real(dp), value, intent(in) :: x, df1, df2
    real(dp) :: values(1)
    type(areas) :: at

    call areas_anywhere(family, 1, [x], [df1], [df2], at)
    call pick_areas(family, 1, [tail], [x], at, values)
    y = values(1)
  end function one_area

  pure real(dp) function one_of_any(family, quantity, tail, x, df1, df2) result(y)
    integer, value, intent(in) :: family, quantity, tail
    real(dp), value, intent(in) :: x, df1, df2
    real(dp) :: values(1)

    call compute(family, quantity, 1, [tail], [x], [df1], [df2], values)
    y = values(1)
  end function one_of_any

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
