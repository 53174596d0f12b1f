! Areas and deviates that are elementary functions, where that is much the quickest way to them.
!
!   t on 1 df          t = tan(c pi/2), where c = P(|T| <= t)
!   t on 2 df          t = c sqrt(2/(1 - c**2))
!   chi-square on 2    Q = exp(-x/2)
!   F on 2 and 2 b     Q = (1 + f/b)**(-b), and 1/F is F on 2 b and 2
!
! An element takes its form whatever its neighbours are. Extreme arguments are left to the general
! methods.
module ta_closed_forms
  use ta_constants, only: dp, block_size, pi, student, chi_square, fisher, the_area, the_deviate, &
    lower_tail, upper_tail, both_tails, between_tails
  use ta_elementary, only: expm1, exponential, wide_log
  use ta_wide, only: wide_block, get, put, exact_sum, operator(/)
  implicit none (type, external)
  private
  public :: closed_areas, closed_forms, find_forms

  integer, parameter, public :: no_form = 0
  integer, parameter :: chi_square_2_area = 1, f_2_2_area = 2, t_1_deviate = 3, t_2_deviate = 4, &
    f_2_2_deviate = 5, f_2_any_deviate = 6, f_any_2_deviate = 7

  ! Within these nothing overflows: the other df of F is from 1 to most_df.
  real(dp), parameter :: least = 1e-150_dp, most_chi_square = 1400, most_df = 1e15_dp

contains

  ! x is the statistic, or the area for a deviate. closed is how many elements have a form.
  pure subroutine find_forms(family, quantity, n, x, df1, df2, form, closed)
    integer, intent(in) :: family, quantity, n
    real(dp), intent(in) :: x(n), df1(n), df2(n)
    integer, intent(out) :: form(n), closed
    real(dp) :: most

    most = nearest(1.0_dp, -1.0_dp)
    if (quantity == the_area .and. family == chi_square) then
      form = merge(chi_square_2_area, no_form, df1 == 2)
      most = most_chi_square
    else if (quantity == the_area .and. family == fisher) then
      form = merge(f_2_2_area, no_form, df1 == 2)*merge(1, 0, df2 == 2)
      most = 1/least
    else if (quantity == the_deviate .and. family == student) then
      form = merge(t_1_deviate, no_form, df1 == 1) + merge(t_2_deviate, no_form, df1 == 2)
    else if (quantity == the_deviate .and. family == fisher) then
      form = merge(f_2_any_deviate, no_form, df1 == 2) + merge(f_any_2_deviate, no_form, df2 == 2)
      form = merge(f_2_2_deviate, form, form == f_2_any_deviate + f_any_2_deviate)
      form = merge(form, no_form, min(df1, df2) >= 1)*merge(1, 0, max(df1, df2) <= most_df)
    else
      form = no_form
      closed = 0
      return
    end if
    closed = count(form /= no_form)
    if (closed == 0) return
    form = merge(form, no_form, max(min(x, most), least) == x)
    closed = count(form /= no_form)
  end subroutine find_forms

  ! For elements that all have the one form.
  pure subroutine closed_forms(form, n, tail, x, df1, df2, y)
    integer, intent(in) :: form, n, tail(n)
    real(dp), intent(in) :: x(n), df1(n), df2(n)
    real(dp), intent(out) :: y(n)
    real(dp) :: p
    integer :: i

    select case (form)
    case (chi_square_2_area, f_2_2_area)
      call closed_areas(form, n, tail, x, y)
    case (t_1_deviate, t_2_deviate)
      call student_deviates(form, n, tail, x, y)
    case (f_2_2_deviate)
      do i = 1, n
        p = x(i)
        y(i) = merge(p, 1 - p, tail(i) == lower_tail)/merge(1 - p, p, tail(i) == lower_tail)
      end do
    case (f_2_any_deviate)
      call fisher_deviates(upper_tail, n, tail, x, df2, y)
    case default
      call fisher_deviates(lower_tail, n, tail, x, df1, y)
      y = 1/y
    end select
  end subroutine closed_forms

  pure subroutine closed_areas(form, n, tail, x, y)
    integer, intent(in) :: form, n, tail(n)
    real(dp), intent(in) :: x(n)
    real(dp), intent(out) :: y(n)
    real(dp) :: small, p, q
    integer :: i

    if (form == chi_square_2_area) then
      do i = 1, n
        p = -expm1(-x(i)/2)
        q = exponential(-x(i)/2)
        y(i) = merge(p, q, tail(i) == lower_tail)
      end do
    else
      do i = 1, n
        small = min(x(i), 1.0_dp)/(1 + x(i))
        q = (x(i) - 1)*merge(1, -1, tail(i) == upper_tail)
        y(i) = merge(small, 1 - small, q > 0)
      end do
    end if
  end subroutine closed_areas

  pure subroutine student_deviates(form, n, tail, p, t)
    integer, intent(in) :: form, n, tail(n)
    real(dp), intent(in) :: p(n)
    real(dp), intent(out) :: t(n)
    real(dp), dimension(block_size) :: inside, outside  ! inside has the sign of the deviate
    real(dp) :: area, angle, w, sine, cosine
    integer :: i

    do i = 1, n
      area = p(i)
      inside(i) = merge(1 - 2*area, 2*area - 1, tail(i) == upper_tail)
      outside(i) = 2*min(area, 1 - area)
    end do
    if (count(tail == both_tails) + count(tail == between_tails) > 0) then
      where (tail == both_tails) inside(:n) = 1 - p
      where (tail == both_tails) outside(:n) = p
      where (tail == between_tails) inside(:n) = p
      where (tail == between_tails) outside(:n) = 1 - p
    end if
    if (form == t_2_deviate) then
      t = inside(:n)/sqrt(outside(:n)*(0.5_dp + abs(inside(:n))/2))
      return
    end if

    ! The ninth convergent of Lambert's fraction for the tangent holds to rounding up to pi/4.
    do i = 1, n
      angle = min(abs(inside(i)), outside(i))*(pi/2)
      w = angle**2
      sine = angle*(34459425 + w*(-4729725 + w*(135135 + w*(-990 + w))))
      cosine = 34459425 + w*(-16216200 + w*(945945 + w*(-13860 + w*45)))
      w = abs(inside(i)) - outside(i)
      t(i) = sign(merge(sine, cosine, w < 0)/merge(cosine, sine, w < 0), inside(i))
    end do
  end subroutine student_deviates

  ! f = b (Q**(-1/b) - 1), where Q is p in the tail that is named, and 1 - p in the other. The power
  ! can reach exp(700), so its log is a wide number.
  pure subroutine fisher_deviates(named, n, tail, p, df, f)
    integer, intent(in) :: named, n, tail(n)
    real(dp), intent(in) :: p(n), df(n)
    real(dp), intent(out) :: f(n)
    type(wide_block) :: power
    real(dp) :: other, signed
    integer :: i

    do i = 1, n
      other = merge(0, 1, tail(i) == named)
      signed = p(i)*(1 - 2*other)
      call put(power, i, wide_log(exact_sum(other, signed), exact_sum(other - 1, signed)))
    end do
    do i = 1, n
      call put(power, i, get(power, i)/(-df(i)/2))
    end do
    do i = 1, n
      f(i) = expm1(power%hi(i))
      f(i) = (f(i) + (f(i) + 1)*power%lo(i))*(df(i)/2)
    end do
  end subroutine fisher_deviates

end module ta_closed_forms
