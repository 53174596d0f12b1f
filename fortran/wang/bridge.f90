! What Wang's routines take from the core, as external functions that Fortran 77 can call.

! The chi-square area below x.
real(dp) function wngchi(df, x)
  use ta_constants, only: dp, chi_square, lower_tail
  use ta_core, only: probability
  implicit none
  real(dp), intent(in) :: df, x

  wngchi = probability(chi_square, lower_tail, x, df, df)
end function wngchi

! The t area above t >= 0. The core's t starts at one degree of freedom.
real(dp) function wngstu(df, t)
  use ta_constants, only: dp, student, upper_tail
  use ta_core, only: probability
  use ta_fisher, only: extreme_fisher_areas
  use ta_wide, only: exact_product
  implicit none
  real(dp), intent(in) :: df, t
  real(dp) :: inside, outside, slope

  if (df >= 1 .or. t == 0) then
    wngstu = probability(student, upper_tail, t, max(df, 1.0_dp), df)
  else
    call extreme_fisher_areas(exact_product(fraction(t), fraction(t)), 2*exponent(t), 1.0_dp, df, &
                              inside, outside, slope)
    wngstu = outside/2
  end if
end function wngstu

! The F area below f.
real(dp) function wngfis(df1, df2, f)
  use ta_constants, only: dp, fisher, lower_tail
  use ta_core, only: probability
  implicit none
  real(dp), intent(in) :: df1, df2, f

  wngfis = probability(fisher, lower_tail, f, df1, df2)
end function wngfis

! Wilson and Hilferty's deviate, which the classic routines use too.
real(dp) function wngwil(df, x)
  use ta_constants, only: dp, infinity
  use ta_cube_root, only: cube_root_deviate
  implicit none
  real(dp), intent(in) :: df, x

  wngwil = cube_root_deviate(x, df, df, infinity)
end function wngwil

! Paulson's deviate, likewise.
real(dp) function wngpau(df1, df2, f)
  use ta_constants, only: dp
  use ta_cube_root, only: cube_root_deviate
  implicit none
  real(dp), intent(in) :: df1, df2, f

  wngpau = cube_root_deviate(f, 1.0_dp, df1, df2)
end function wngpau

real(dp) function wngnan()
  use ta_constants, only: dp, not_a_number
  implicit none

  wngnan = not_a_number
end function wngnan
