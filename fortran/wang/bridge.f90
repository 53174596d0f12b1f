! What Wang's routines take from the core, as external functions that Fortran 77 can call. Their
! kind is that of DOUBLE PRECISION, which a compiler's flags can change.

! The true chi-square area below x.
real(kind(1d0)) function wngchi(df, x)
  use ta_core, only: probability
  use ta_kernels, only: dp, chi_square, lower_tail
  implicit none (type, external)
  real(kind(1d0)), intent(in) :: df, x

  wngchi = probability(chi_square, lower_tail, real(x, dp), real(df, dp), 1.0_dp)
end function wngchi

! The true t area below t.
real(kind(1d0)) function wngstu(df, t)
  use ta_core, only: probability
  use ta_kernels, only: dp, student, lower_tail
  implicit none (type, external)
  real(kind(1d0)), intent(in) :: df, t

  wngstu = probability(student, lower_tail, real(t, dp), real(df, dp), 1.0_dp)
end function wngstu

! The true F area below f.
real(kind(1d0)) function wngfis(df1, df2, f)
  use ta_core, only: probability
  use ta_kernels, only: dp, fisher, lower_tail
  implicit none (type, external)
  real(kind(1d0)), intent(in) :: df1, df2, f

  wngfis = probability(fisher, lower_tail, real(f, dp), real(df1, dp), real(df2, dp))
end function wngfis

real(kind(1d0)) function wngnan()
  use ta_kernels, only: dp, not_a_number
  implicit none (type, external)
  ! gfortran refuses to widen a constant NaN.
  real(dp) :: nan

  nan = not_a_number
  wngnan = nan
end function wngnan
