! The parts of the t density that the classic methods share, for any t >= 0 and df > 0.
module ta_t_density
  use ta_kernels, only: dp, root_two_pi, decay, log1p, wide_log, over_gamma_star, normal_df, wide, &
    exact_product, operator(+), operator(*), operator(/)
  implicit none (type, external)
  private
  public :: density_at_zero, times_power, root_log

contains

  ! Gamma((df + 1)/2)/(Gamma(df/2) sqrt(pi df)), for df >= 2**-900.
  elemental real(dp) function density_at_zero(df)
    real(dp), intent(in) :: df
    real(dp) :: a, over_star(2)

    a = min(df, normal_df)/2
    call over_gamma_star(2, [a + 0.5_dp, a], over_star)
    density_at_zero = over_star(2)/over_star(1)*exp(a*log1p(0.5_dp/a) - 0.5_dp)/root_two_pi
  end function density_at_zero

  ! factor (1 + t**2/df)**(-df/2), for a finite t.
  elemental real(dp) function times_power(factor, t, df)
    real(dp), intent(in) :: factor, t, df

    times_power = decay(factor, log_term(t, min(df, normal_df))*(min(df, normal_df)/2))
  end function times_power

  ! sqrt(df log(1 + t**2/df)), which is Wallace's u.
  elemental real(dp) function root_log(t, df)
    real(dp), intent(in) :: t, df
    type(wide) :: l

    if (t > huge(t) .or. t <= 1e-9_dp*sqrt(df)) then
      root_log = t
    else
      l = log_term(t, df)
      root_log = sqrt(df)*sqrt(l%hi)
    end if
  end function root_log

  ! log(1 + t**2/df). The exponents are kept apart, so that t**2/df need not fit in a double.
  elemental type(wide) function log_term(t, df)
    real(dp), intent(in) :: t, df
    integer, parameter :: most_power = 200
    type(wide) :: u
    integer :: power

    power = merge(2*exponent(t) - exponent(df), 0, t > 0)
    u = exact_product(fraction(t), fraction(t))/fraction(df)*scale(1.0_dp, min(power, most_power))
    log_term = wide_log(u + 1.0_dp, u)
    if (power > most_power) then
      log_term = log_term + wide_log(wide(2, 0), wide(1, 0))*real(power - most_power, dp)
    end if
  end function log_term

end module ta_t_density
