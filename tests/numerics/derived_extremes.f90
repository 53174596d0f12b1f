! As stats_extremes.f90, for the distributions that are derived from the five basic ones.
program derived_extremes
  use, intrinsic :: iso_fortran_env, only: dp => real64
  use tailarea_stats, only: gamma_logcdf, gamma_logsf, gamma_pdf, gamma_logpdf, gamma_isf, &
    gamma_ilogsf, poisson_logcdf, poisson_logsf, poisson_pmf, poisson_logpmf, poisson_ppf, &
    poisson_ilogsf, binom_logcdf, binom_pmf, binom_logpmf, binom_isf, binom_ilogcdf, nct_logsf, &
    nct_pdf, nct_ilogsf, ncx2_logcdf, ncx2_logsf, ncx2_pdf, ncx2_isf, ncx2_ilogcdf, ncx2_ilogsf, &
    ncf_logcdf, ncf_pdf, ncf_ilogcdf, ncf_ilogsf, studentized_range_logcdf, &
    studentized_range_pdf, studentized_range_ilogcdf, studentized_range_ilogsf
  implicit none (type, external)
  real(dp), parameter :: least = tiny(1.0_dp)*epsilon(1.0_dp), most = huge(1.0_dp)
  real(dp), parameter :: sizes(*) = [least, 1e-300_dp, 1e-70_dp, 1e-16_dp, 1e-3_dp, 0.5_dp, &
    1.0_dp, 3.0_dp, 60.0_dp, 800.0_dp, 3e9_dp, 1e20_dp, 1e40_dp, 1e110_dp, 1e300_dp, most]
  real(dp), parameter :: x(*) = [0.0_dp, sizes, -sizes], p(*) = min([0.0_dp, sizes(:7)], 1.0_dp)
  real(dp), parameter :: log_p(*) = -[0.0_dp, sizes]
  real(dp), parameter :: df(*) = [1e-10_dp, 1.0_dp, 40.0_dp, 1e20_dp, 1e60_dp, most]
  real(dp), parameter :: nc(*) = [least, 1e-40_dp, 2.0_dp, 300.0_dp, 1e9_dp]
  real(dp), parameter :: means(*) = [2.0_dp, 7.0_dp, 1e4_dp]
  real(dp) :: a, b, c
  integer :: i, j, k

  do i = 1, size(sizes)
    a = min(sizes(i), 1e300_dp)
    call look([gamma_logcdf(x, a), gamma_logsf(x, a), gamma_pdf(x, a), gamma_logpdf(x, a)])
    call look([gamma_isf(p, a), gamma_ilogsf(log_p, a)])
    a = min(sizes(i), 1e15_dp)
    call look([poisson_logcdf(x, a), poisson_logsf(x, a), poisson_pmf(x, a), poisson_logpmf(x, a)])
    call look([poisson_ppf(p, a), poisson_ilogsf(log_p, a)])
    do j = 1, size(p)
      call look([binom_logcdf(x, aint(a), p(j)), binom_pmf(x, aint(a), p(j))])
      call look([binom_logpmf(x, aint(a), p(j)), binom_isf(p, aint(a), p(j))])
      call look(binom_ilogcdf(log_p, aint(a), p(j)))
    end do
  end do
  do i = 1, size(df)
    a = min(df(i), 1e20_dp)
    do j = 1, size(nc)
      c = nc(j)
      b = min(c, 1e4_dp)
      call look([nct_logsf(x, df(i), b), nct_pdf(x, df(i), b), nct_ilogsf(log_p, df(i), b)])
      call look(nct_ilogsf(log_p, df(i), -b))
      if (a < df(i)) cycle
      call look([ncx2_logcdf(x, a, c), ncx2_logsf(x, a, c), ncx2_pdf(x, a, c), ncx2_isf(p, a, c)])
      call look([ncx2_ilogcdf(log_p, a, c), ncx2_ilogsf(log_p, a, c)])
      do k = 1, size(df)
        b = df(k)
        call look([ncf_logcdf(x, a, b, c), ncf_pdf(x, a, b, c)])
        call look([ncf_ilogcdf(log_p, a, b, c), ncf_ilogsf(log_p, a, b, c)])
      end do
    end do
    do j = 1, size(means)
      call look([studentized_range_logcdf(x, means(j), df(i))])
      call look([studentized_range_pdf(x, means(j), df(i))])
      call look([studentized_range_ilogcdf(log_p(::2), means(j), df(i))])
      call look([studentized_range_ilogsf(log_p(::2), means(j), df(i))])
    end do
  end do
  print "(a)", "finished"

contains

  subroutine look(values)
    real(dp), intent(in) :: values(:)

    if (any(values /= values)) error stop "NaN"
  end subroutine look

end program derived_extremes
