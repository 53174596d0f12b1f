! Calls every function of tailarea_stats on finite valid arguments of every size, alone and in an
! array. Built with floating-point traps, it prints its last line only if none was raised.
program stats_extremes
  use, intrinsic :: iso_fortran_env, only: dp => real64
  use tailarea_stats, only: norm_logsf, norm_pdf, norm_logpdf, norm_isf, norm_ilogsf, t_logsf, &
    t_pdf, t_isf, t_ilogsf, chi2_logcdf, chi2_logsf, chi2_pdf, chi2_isf, chi2_ilogcdf, &
    chi2_ilogsf, f_logcdf, f_logsf, f_pdf, f_isf, f_ilogcdf, f_ilogsf, beta_logcdf, beta_logsf, &
    beta_pdf, beta_ppf, beta_ilogcdf, beta_ilogsf
  implicit none (type, external)
  real(dp), parameter :: sizes(*) = [tiny(1.0_dp)*epsilon(1.0_dp), 1e-310_dp, 1e-300_dp, &
    1e-160_dp, 1e-55_dp, 1e-29_dp, 1e-16_dp, 1e-3_dp, 0.5_dp, 1 - epsilon(1.0_dp)/2, 1.0_dp, &
    3.0_dp, 60.0_dp, 800.0_dp, 1e6_dp, 3e9_dp, 1e16_dp, 1e29_dp, 1e40_dp, 1e55_dp, 1e160_dp, &
    1e300_dp, huge(1.0_dp)]
  real(dp), parameter :: x(*) = [0.0_dp, sizes, -sizes], p(*) = min(abs(x), 1.0_dp)
  real(dp), parameter :: log_p(*) = -abs(x)
  real(dp), dimension(size(x)) :: a, b
  integer :: i, j, k

  call look([norm_logsf(x), norm_pdf(x), norm_logpdf(x), norm_isf(p), norm_ilogsf(log_p)])
  do j = 1, size(sizes)
    a = sizes(j)
    call look([t_logsf(x, a), t_pdf(x, a), t_isf(p, a), t_ilogsf(log_p, a)])
    call look([chi2_logcdf(x, a), chi2_logsf(x, a), chi2_pdf(x, a), chi2_isf(p, a)])
    call look([chi2_ilogcdf(log_p, a), chi2_ilogsf(log_p, a)])
    do k = 1, size(sizes)
      b = sizes(k)
      call look([f_logcdf(x, a, b), f_logsf(x, a, b), f_pdf(x, a, b), f_isf(p, a, b)])
      call look([f_ilogcdf(log_p, a, b), f_ilogsf(log_p, a, b)])
      call look([beta_logcdf(x, a, b), beta_logsf(x, a, b), beta_pdf(x, a, b), beta_ppf(p, a, b)])
      call look([beta_ilogcdf(log_p, a, b), beta_ilogsf(log_p, a, b)])
      do i = 1, size(x)
        call look([norm_logsf(x(i)), norm_ilogsf(log_p(i)), t_logsf(x(i), a(i))])
        call look([t_ilogsf(log_p(i), a(i)), chi2_pdf(x(i), a(i)), chi2_ilogsf(log_p(i), a(i))])
        call look([f_logsf(x(i), a(i), b(i)), beta_ilogcdf(log_p(i), a(i), b(i))])
      end do
    end do
  end do
  print "(a)", "finished"

contains

  subroutine look(values)
    real(dp), intent(in) :: values(:)

    if (any(values /= values)) error stop "NaN"
  end subroutine look

end program stats_extremes
