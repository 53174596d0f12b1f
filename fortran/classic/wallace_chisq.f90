! Wallace's bounds for the upper tail of chi-square, built on w = sqrt(x - df - df log(x/df)) and
! w2 = w + sqrt(2/df)/3. Corrected: the scanned Theorem 4.1 has 1/2 for that 1/3.
! His constant d is 1/Gamma*(df/2).
submodule (tailarea_classic) ta_wallace_chisq
  use ta_kernels, only: not_a_number, root_two_pi, decay, deviance, expm1, mills_ratio, &
    over_gamma_star, wide, exact_sum, operator(*), operator(/)
  implicit none (type, external)

contains

  module procedure wallace_chisq_bounds
    type(wide) :: square
    real(dp) :: w2, excess

    if (.not. (x > df .and. df > 0.37_dp)) then
      lower = not_a_number
      upper = not_a_number
      return
    end if
    ! excess is exp(-1/(9 df))/d - 1. At large df that cancels, and his bound (5.5) on it is as
    ! tight.
    if (df < 1e4_dp) then
      excess = max(exp(-1/(9*df))/constant_d(df) - 1, 0.0_dp)
    else
      excess = expm1((1/18.0_dp)/df)
    end if
    square = w_squared(x, df)
    lower = sqrt(square%hi)
    w2 = lower + sqrt(2/df)/3
    upper = w2 + excess/w2
  end procedure wallace_chisq_bounds

  module procedure wallace_chisq_tail_bounds
    type(wide) :: square
    real(dp) :: w, shift, density

    if (.not. (x > df .and. df > 0)) then
      lower = not_a_number
      upper = not_a_number
      return
    end if
    ! exp(1/(9 df)) cancels against the square of the shift in the density at w2.
    square = w_squared(min(x, huge(x)), df)
    w = min(sqrt(square%hi), 1e10_dp)
    shift = (sqrt(2.0_dp)/3)/sqrt(df)
    density = decay(constant_d(df)/root_two_pi, wide(square%hi/2, square%lo/2))
    if (x > huge(x)) density = 0
    upper = density*mills_ratio(w)
    lower = density*exp(-w*shift)*far_mills_ratio(w + shift)
  end procedure wallace_chisq_tail_bounds

  pure type(wide) function w_squared(x, df)
    real(dp), intent(in) :: x, df
    real(dp) :: top, bottom

    if (x*1e-30_dp > df) then
      w_squared = wide(x, 0)
    else
      top = scale(x, -exponent(df))
      bottom = fraction(df)
      w_squared = deviance(wide(top, 0)/bottom, exact_sum(top, -bottom)/bottom)*df
    end if
  end function w_squared

  ! Beyond the limits here, d is 1 or a multiple of sqrt(df).
  pure real(dp) function constant_d(df)
    real(dp), intent(in) :: df
    real(dp), parameter :: least = 1e-30_dp, most = 1e30_dp
    real(dp) :: over_star(1)

    call over_gamma_star(1, [min(max(df, least), most)/2], over_star)
    constant_d = sqrt(min(df, least)/least)*over_star(1)
  end function constant_d

  ! Mills' ratio at any z. Past 40 the core's is good only to about 1e-12, which suffices for a log
  ! tail, so Laplace's continued fraction takes over.
  pure real(dp) function far_mills_ratio(z)
    real(dp), intent(in) :: z

    if (z < 40) then
      far_mills_ratio = mills_ratio(z)
    else
      far_mills_ratio = 1/(z + 1/(z + 2/(z + 3/(z + 4/(z + 5/z)))))
    end if
  end function far_mills_ratio

end submodule ta_wallace_chisq
