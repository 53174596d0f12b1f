! Boyd's bounds on Mills' ratio, Soms's extension of them to t, and Soms's weighted means.
! Boyd's are Soms's at infinite df.
submodule (tailarea_classic) ta_soms
  use ta_kernels, only: infinity, not_a_number
  use ta_t_density, only: density_at_zero, times_power
  implicit none (type, external)

  ! Below this the area is 1/2 to rounding, at any finite t.
  real(dp), parameter :: least_df = 1e-30_dp

contains

  module procedure boyd_bounds
    call soms_bounds(x, infinity, lower, upper)
  end procedure boyd_bounds

  module procedure soms_bounds
    real(dp) :: first, second

    call both_forms(t, df, first, second)
    ! The two change places at df = 2, where they meet.
    lower = merge(first, second, first < second)
    upper = merge(second, first, first < second)
  end procedure soms_bounds

  module procedure soms_normal
    soms_normal = weighted(x, infinity, 0.71_dp)
  end procedure soms_normal

  module procedure soms_t
    real(dp) :: k

    ! His regression turns negative below df = 0.106, far from where he fitted it. The weight is
    ! held at zero there, so that the estimate stays between the bounds.
    k = max(df, 0.1_dp)
    soms_t = weighted(t, df, max(0.70_dp + (1.82_dp - 0.2_dp/k)/k, 0.0_dp))
  end procedure soms_t

  ! Corrected: in the scanned (1.5) b is raised to the power x. The weight is on the gamma_min form.
  elemental real(dp) function weighted(t, df, b)
    real(dp), intent(in) :: t, df, b
    real(dp) :: with_min, with_max

    call both_forms(t, df, with_min, with_max)
    weighted = with_min + (with_max - with_min)/(1 + b*min(abs(t), 1e100_dp))
  end function weighted

  ! The area above t by the forms with gamma_min and gamma_max, as they are defined for df > 2.
  elemental subroutine both_forms(t, df, with_min, with_max)
    real(dp), intent(in) :: t, df
    real(dp), intent(out) :: with_min, with_max
    real(dp) :: k, c, areas(2)

    if (.not. df > 0 .or. t /= t) then
      areas = not_a_number
    else if (abs(t) > huge(t)) then
      areas = 0
    else
      k = max(df, least_df)
      c = density_at_zero(k)
      areas = form(abs(t), k, c, [1/(2*(1 + 2/k)*c**2) - 1, 4*c**2/(1 - 4*c**2)])
    end if
    if (t < 0) areas = 1 - areas
    with_min = areas(1)
    with_max = areas(2)
  end subroutine both_forms

  ! (1 + x**2/k) times the density times p(x, gamma), scaled by s so that nothing overflows.
  ! Corrected: the scanned text squares the bracket of p, and (1.2) lacks the first factor.
  elemental real(dp) function form(x, k, c, gamma)
    real(dp), intent(in) :: x, k, c, gamma
    real(dp) :: s

    s = max(x, 1.0_dp)
    form = times_power(c*(1 + gamma)*hypot(1/s, (x/s)/sqrt(k)) &
                       /(hypot(x/s, 2*c*(1 + gamma)/s) + gamma*(x/s)), x, k)
  end function form

end submodule ta_soms
