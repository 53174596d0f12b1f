! Any quantity of the distributions that are derived from the five basic ones, for a block of
! elements. Their parameters come in the order of scipy.stats.
module ta_derived
  use ta_areas, only: areas
  use ta_compound, only: compounds, as_compounds, compound_areas, distance
  use ta_compound_inverse, only: compound_deviates
  use ta_constants, only: dp, block_size, infinity, chi_square, gamma_family, binomial, poisson, &
    noncentral_t, noncentral_f, studentized_range, the_area, the_log_area, the_deviate, &
    the_log_deviate, the_density, the_log_density
  use ta_density, only: divide_slopes
  use ta_discrete, only: discrete_areas, discrete_deviates
  use ta_distribution, only: pick_areas, pick_log_areas
  use ta_noncentral, only: central_family
  use ta_point_probability, only: binomial_points, gamma_densities, poisson_points
  use ta_quantities, only: compute
  implicit none (type, external)
  private
  public :: compute_derived

contains

  pure subroutine compute_derived(family, quantity, n, tail, x, first, second, third, values)
    integer, intent(in) :: family, quantity, n, tail(n)
    real(dp), intent(in) :: x(n), first(n), second(n), third(n)
    real(dp), intent(out) :: values(n)
    real(dp), dimension(block_size) :: df2, nc
    integer :: i

    select case (family)
    case (gamma_family, binomial, poisson)
      if (quantity == the_density .or. quantity == the_log_density) then
        call of_points(family, quantity == the_log_density, n, x, first, second, values)
      else if (family == gamma_family) then
        call of_gamma(quantity, n, tail, x, first, values)
      else
        call of_discrete(family, quantity, n, tail, x, first, second, values)
      end if
    case (studentized_range)
      call of_compound(family, quantity, n, tail, x, first, second, third, values)
    case default
      nc(:n) = merge(third, second, family == noncentral_f)
      df2(:n) = merge(second, 1.0_dp, family == noncentral_f)
      if (count(nc(:n) /= 0) == 0) then
        call compute(central_family(family), quantity, n, tail, x, first, df2, values)
        return
      end if
      call of_compound(family, quantity, n, tail, x, first, second, third, values)
      do i = 1, n
        if (nc(i) /= 0) cycle
        call compute(central_family(family), quantity, 1, tail(i), x(i), first(i), df2(i), &
                     values(i))
      end do
    end select
  end subroutine compute_derived

  ! Twice a gamma variable is chi-square on twice its shape. Where doubling would overflow only the
  ! log of the upper tail is left, and that is proportional to x and the shape together.
  pure subroutine of_gamma(quantity, n, tail, x, a, values)
    integer, intent(in) :: quantity, n, tail(n)
    real(dp), intent(in) :: x(n), a(n)
    real(dp), intent(out) :: values(n)
    real(dp), parameter :: most = huge(x)/2
    real(dp), dimension(block_size) :: factor, point, df

    select case (quantity)
    case (the_area, the_log_area)
      factor(:n) = merge(1.0_dp, 2.0_dp, abs(x) > most)
      point(:n) = x*factor(:n)
    case default
      factor(:n) = merge(1.0_dp, 2.0_dp, x < -most/2)
      point(:n) = x*(factor(:n)/2)
    end select
    df(:n) = a*factor(:n)
    call compute(chi_square, quantity, n, tail, point, df, df, values)
    if (quantity == the_log_area) values = values*(2/factor(:n))
    if (quantity == the_deviate .or. quantity == the_log_deviate) values = values/factor(:n)
  end subroutine of_gamma

  pure subroutine of_discrete(family, quantity, n, tail, x, first, p, values)
    integer, intent(in) :: family, quantity, n, tail(n)
    real(dp), intent(in) :: x(n), first(n), p(n)
    real(dp), intent(out) :: values(n)
    type(areas) :: at

    select case (quantity)
    case (the_area, the_log_area)
      call discrete_areas(family, n, x, first, p, at)
      if (quantity == the_area) call pick_areas(family, n, tail, x, at, values)
      if (quantity == the_log_area) call pick_log_areas(family, n, tail, x, at, values)
    case default
      call discrete_deviates(family, quantity == the_log_deviate, n, tail, x, first, p, at, values)
    end select
  end subroutine of_discrete

  pure subroutine of_points(family, in_logs, n, x, first, p, values)
    integer, intent(in) :: family, n
    logical, intent(in) :: in_logs
    real(dp), intent(in) :: x(n), first(n), p(n)
    real(dp), intent(out) :: values(n)
    type(areas) :: at

    if (family == gamma_family) call gamma_densities(in_logs, n, x, first, at, values)
    if (family == poisson) call poisson_points(in_logs, n, x, first, at, values)
    if (family == binomial) call binomial_points(in_logs, n, x, first, p, at, values)
  end subroutine of_points

  pure subroutine of_compound(family, quantity, n, tail, x, first, second, third, values)
    integer, intent(in) :: family, quantity, n, tail(n)
    real(dp), intent(in) :: x(n), first(n), second(n), third(n)
    real(dp), intent(out) :: values(n)
    real(dp) :: point(block_size)
    type(compounds) :: c
    type(areas) :: at
    integer :: i

    call as_compounds(family, n, first, second, third, c)
    select case (quantity)
    case (the_area, the_log_area)
      call compound_areas(family, n, x, c, at)
      if (quantity == the_area) call pick_areas(family, n, tail, x, at, values)
      if (quantity == the_log_area) call pick_log_areas(family, n, tail, x, at, values)
    case (the_deviate, the_log_deviate)
      call compound_deviates(family, quantity == the_log_deviate, n, tail, x, c, at, values)
    case default
      ! At 0 a density goes as x**(df1/2 - 1), or as x**(k - 2). With a power of 0 it is flat there.
      point(:n) = merge(tiny(x), x, x == 0 .and. c%df1(:n) == 2)
      call compound_areas(family, n, point, c, at)
      point(:n) = distance(family, point(:n))
      call divide_slopes(quantity == the_log_density, n, at, point, 0.0_dp, values)
      do i = 1, merge(0, n, family == noncentral_t)
        if (x(i) == 0 .and. c%df1(i) < 2) values(i) = infinity
      end do
    end select
  end subroutine of_compound

end module ta_derived
