! What programs call most, one value at a time. This is built with blocks of one element, and gives
! the same bits as the other builds do.
!
! That holds only if both fuse the same multiplications with additions. So wherever a loop stores a
! product that a later loop adds to something, the product stands in brackets, which scalar code
! does not fuse across. Vector code does, so no bracketed product is added within its own loop.
! Of two products that are added, either may be the fused one, so they join a sum one at a time.
module ta_single
  use ta_areas, only: areas
  use ta_closed_forms, only: closed_areas, find_forms
  use ta_coefficients, only: central_limit
  use ta_constants, only: dp, normal, student, chi_square, fisher, the_area
  use ta_distribution, only: areas_anywhere, pick_areas
  use ta_normal, only: central_deviate, normal_areas, normal_deviates
  use ta_student, only: student_areas
  implicit none (type, external)
  private
  public :: single_area, single_normal_deviate

contains

  ! Each family has a routine of its own, so that the compiler leaves out the others' work.
  pure real(dp) function single_area(family, tail, x, df1, df2) result(p)
    integer, value, intent(in) :: family, tail
    real(dp), value, intent(in) :: x, df1, df2

    select case (family)
    case (normal)
      p = normal_area(tail, x)
    case (student)
      p = student_area(tail, x, df1)
    case (chi_square)
      p = positive_area(chi_square, tail, x, df1, df2)
    case default
      p = positive_area(fisher, tail, x, df1, df2)
    end select
  end function single_area

  pure real(dp) function normal_area(tail, x)
    integer, value, intent(in) :: tail
    real(dp), value, intent(in) :: x
    real(dp) :: p(1)
    type(areas) :: at

    call normal_areas(1, [abs(x)], at)
    call pick_areas(normal, 1, [tail], [x], at, p)
    normal_area = p(1)
  end function normal_area

  pure real(dp) function student_area(tail, x, df)
    integer, value, intent(in) :: tail
    real(dp), value, intent(in) :: x, df
    real(dp) :: p(1)
    type(areas) :: at

    call student_areas(1, [abs(x)], [df], at)
    call pick_areas(student, 1, [tail], [x], at, p)
    student_area = p(1)
  end function student_area

  pure real(dp) function positive_area(family, tail, x, df1, df2)
    integer, value, intent(in) :: family, tail
    real(dp), value, intent(in) :: x, df1, df2
    real(dp) :: p(1)
    type(areas) :: at
    integer :: form(1), closed

    call find_forms(family, the_area, 1, [x], [df1], [df2], form, closed)
    if (closed > 0) then
      call closed_areas(form(1), 1, [tail], [x], p)
    else
      call areas_anywhere(family, 1, [x], [df1], [df2], at)
      call pick_areas(family, 1, [tail], [x], at, p)
    end if
    positive_area = p(1)
  end function positive_area

  ! For a lower tail area from least_area to below 1.
  pure real(dp) function single_normal_deviate(p) result(z)
    real(dp), value, intent(in) :: p
    real(dp) :: excess, far(1)

    excess = 2*p - 1
    if (abs(excess) <= central_limit) then
      z = central_deviate(excess)
    else
      call normal_deviates(1, [abs(excess)], [2*min(p, 1 - p)], [0.0_dp], far)
      z = sign(far(1), excess)
    end if
  end function single_normal_deviate

end module ta_single
