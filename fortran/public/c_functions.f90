! Written by tools/make_interfaces.py. Do not edit.
!
! The functions of tailarea_stats for C, as tailarea.h declares them.
module ta_c_functions
  use, intrinsic :: iso_c_binding, only: dp => c_double
  use ta_kernels, only: normal, the_area, lower_tail, upper_tail, the_log_area, the_deviate, &
    the_log_deviate, the_density, the_log_density, student, chi_square, fisher, beta, &
    gamma_family, noncentral_t, noncentral_chi_square, noncentral_f, studentized_range, binomial, &
    poisson
  use ta_requests, only: no_tail, whole_domain
  use ta_stats, only: value_of
  implicit none (type, external)
  private
  public :: tailarea_norm_cdf, tailarea_norm_sf, tailarea_norm_logcdf, tailarea_norm_logsf, &
    tailarea_norm_ppf, tailarea_norm_isf, tailarea_norm_ilogcdf, tailarea_norm_ilogsf, &
    tailarea_norm_pdf, tailarea_norm_logpdf, tailarea_t_cdf, tailarea_t_sf, tailarea_t_logcdf, &
    tailarea_t_logsf, tailarea_t_ppf, tailarea_t_isf, tailarea_t_ilogcdf, tailarea_t_ilogsf, &
    tailarea_t_pdf, tailarea_t_logpdf, tailarea_chi2_cdf, tailarea_chi2_sf, tailarea_chi2_logcdf, &
    tailarea_chi2_logsf, tailarea_chi2_ppf, tailarea_chi2_isf, tailarea_chi2_ilogcdf, &
    tailarea_chi2_ilogsf, tailarea_chi2_pdf, tailarea_chi2_logpdf, tailarea_f_cdf, tailarea_f_sf, &
    tailarea_f_logcdf, tailarea_f_logsf, tailarea_f_ppf, tailarea_f_isf, tailarea_f_ilogcdf, &
    tailarea_f_ilogsf, tailarea_f_pdf, tailarea_f_logpdf, tailarea_beta_cdf, tailarea_beta_sf, &
    tailarea_beta_logcdf, tailarea_beta_logsf, tailarea_beta_ppf, tailarea_beta_isf, &
    tailarea_beta_ilogcdf, tailarea_beta_ilogsf, tailarea_beta_pdf, tailarea_beta_logpdf, &
    tailarea_gamma_cdf, tailarea_gamma_sf, tailarea_gamma_logcdf, tailarea_gamma_logsf, &
    tailarea_gamma_ppf, tailarea_gamma_isf, tailarea_gamma_ilogcdf, tailarea_gamma_ilogsf, &
    tailarea_gamma_pdf, tailarea_gamma_logpdf, tailarea_nct_cdf, tailarea_nct_sf, &
    tailarea_nct_logcdf, tailarea_nct_logsf, tailarea_nct_ppf, tailarea_nct_isf, &
    tailarea_nct_ilogcdf, tailarea_nct_ilogsf, tailarea_nct_pdf, tailarea_nct_logpdf, &
    tailarea_ncx2_cdf, tailarea_ncx2_sf, tailarea_ncx2_logcdf, tailarea_ncx2_logsf, &
    tailarea_ncx2_ppf, tailarea_ncx2_isf, tailarea_ncx2_ilogcdf, tailarea_ncx2_ilogsf, &
    tailarea_ncx2_pdf, tailarea_ncx2_logpdf, tailarea_ncf_cdf, tailarea_ncf_sf, &
    tailarea_ncf_logcdf, tailarea_ncf_logsf, tailarea_ncf_ppf, tailarea_ncf_isf, &
    tailarea_ncf_ilogcdf, tailarea_ncf_ilogsf, tailarea_ncf_pdf, tailarea_ncf_logpdf, &
    tailarea_studentized_range_cdf, tailarea_studentized_range_sf, &
    tailarea_studentized_range_logcdf, tailarea_studentized_range_logsf, &
    tailarea_studentized_range_ppf, tailarea_studentized_range_isf, &
    tailarea_studentized_range_ilogcdf, tailarea_studentized_range_ilogsf, &
    tailarea_studentized_range_pdf, tailarea_studentized_range_logpdf, tailarea_binom_cdf, &
    tailarea_binom_sf, tailarea_binom_logcdf, tailarea_binom_logsf, tailarea_binom_ppf, &
    tailarea_binom_isf, tailarea_binom_ilogcdf, tailarea_binom_ilogsf, tailarea_binom_pmf, &
    tailarea_binom_logpmf, tailarea_poisson_cdf, tailarea_poisson_sf, tailarea_poisson_logcdf, &
    tailarea_poisson_logsf, tailarea_poisson_ppf, tailarea_poisson_isf, tailarea_poisson_ilogcdf, &
    tailarea_poisson_ilogsf, tailarea_poisson_pmf, tailarea_poisson_logpmf

contains

  pure real(dp) function tailarea_norm_cdf(x) result(y) bind(c)
    real(dp), value, intent(in) :: x
    y = value_of(whole_domain(normal, the_area, lower_tail), no_tail, x, 1.0_dp, 1.0_dp)
  end function tailarea_norm_cdf

  pure real(dp) function tailarea_norm_sf(x) result(y) bind(c)
    real(dp), value, intent(in) :: x
    y = value_of(whole_domain(normal, the_area, upper_tail), no_tail, x, 1.0_dp, 1.0_dp)
  end function tailarea_norm_sf

  pure real(dp) function tailarea_norm_logcdf(x) result(y) bind(c)
    real(dp), value, intent(in) :: x
    y = value_of(whole_domain(normal, the_log_area, lower_tail), no_tail, x, 1.0_dp, 1.0_dp)
  end function tailarea_norm_logcdf

  pure real(dp) function tailarea_norm_logsf(x) result(y) bind(c)
    real(dp), value, intent(in) :: x
    y = value_of(whole_domain(normal, the_log_area, upper_tail), no_tail, x, 1.0_dp, 1.0_dp)
  end function tailarea_norm_logsf

  pure real(dp) function tailarea_norm_ppf(q) result(y) bind(c)
    real(dp), value, intent(in) :: q
    y = value_of(whole_domain(normal, the_deviate, lower_tail), no_tail, q, 1.0_dp, 1.0_dp)
  end function tailarea_norm_ppf

  pure real(dp) function tailarea_norm_isf(q) result(y) bind(c)
    real(dp), value, intent(in) :: q
    y = value_of(whole_domain(normal, the_deviate, upper_tail), no_tail, q, 1.0_dp, 1.0_dp)
  end function tailarea_norm_isf

  pure real(dp) function tailarea_norm_ilogcdf(logp) result(y) bind(c)
    real(dp), value, intent(in) :: logp
    y = value_of(whole_domain(normal, the_log_deviate, lower_tail), no_tail, logp, 1.0_dp, 1.0_dp)
  end function tailarea_norm_ilogcdf

  pure real(dp) function tailarea_norm_ilogsf(logp) result(y) bind(c)
    real(dp), value, intent(in) :: logp
    y = value_of(whole_domain(normal, the_log_deviate, upper_tail), no_tail, logp, 1.0_dp, 1.0_dp)
  end function tailarea_norm_ilogsf

  pure real(dp) function tailarea_norm_pdf(x) result(y) bind(c)
    real(dp), value, intent(in) :: x
    y = value_of(whole_domain(normal, the_density, lower_tail), no_tail, x, 1.0_dp, 1.0_dp)
  end function tailarea_norm_pdf

  pure real(dp) function tailarea_norm_logpdf(x) result(y) bind(c)
    real(dp), value, intent(in) :: x
    y = value_of(whole_domain(normal, the_log_density, lower_tail), no_tail, x, 1.0_dp, 1.0_dp)
  end function tailarea_norm_logpdf

  pure real(dp) function tailarea_t_cdf(x, df) result(y) bind(c)
    real(dp), value, intent(in) :: x, df
    y = value_of(whole_domain(student, the_area, lower_tail), no_tail, x, df, 1.0_dp)
  end function tailarea_t_cdf

  pure real(dp) function tailarea_t_sf(x, df) result(y) bind(c)
    real(dp), value, intent(in) :: x, df
    y = value_of(whole_domain(student, the_area, upper_tail), no_tail, x, df, 1.0_dp)
  end function tailarea_t_sf

  pure real(dp) function tailarea_t_logcdf(x, df) result(y) bind(c)
    real(dp), value, intent(in) :: x, df
    y = value_of(whole_domain(student, the_log_area, lower_tail), no_tail, x, df, 1.0_dp)
  end function tailarea_t_logcdf

  pure real(dp) function tailarea_t_logsf(x, df) result(y) bind(c)
    real(dp), value, intent(in) :: x, df
    y = value_of(whole_domain(student, the_log_area, upper_tail), no_tail, x, df, 1.0_dp)
  end function tailarea_t_logsf

  pure real(dp) function tailarea_t_ppf(q, df) result(y) bind(c)
    real(dp), value, intent(in) :: q, df
    y = value_of(whole_domain(student, the_deviate, lower_tail), no_tail, q, df, 1.0_dp)
  end function tailarea_t_ppf

  pure real(dp) function tailarea_t_isf(q, df) result(y) bind(c)
    real(dp), value, intent(in) :: q, df
    y = value_of(whole_domain(student, the_deviate, upper_tail), no_tail, q, df, 1.0_dp)
  end function tailarea_t_isf

  pure real(dp) function tailarea_t_ilogcdf(logp, df) result(y) bind(c)
    real(dp), value, intent(in) :: logp, df
    y = value_of(whole_domain(student, the_log_deviate, lower_tail), no_tail, logp, df, 1.0_dp)
  end function tailarea_t_ilogcdf

  pure real(dp) function tailarea_t_ilogsf(logp, df) result(y) bind(c)
    real(dp), value, intent(in) :: logp, df
    y = value_of(whole_domain(student, the_log_deviate, upper_tail), no_tail, logp, df, 1.0_dp)
  end function tailarea_t_ilogsf

  pure real(dp) function tailarea_t_pdf(x, df) result(y) bind(c)
    real(dp), value, intent(in) :: x, df
    y = value_of(whole_domain(student, the_density, lower_tail), no_tail, x, df, 1.0_dp)
  end function tailarea_t_pdf

  pure real(dp) function tailarea_t_logpdf(x, df) result(y) bind(c)
    real(dp), value, intent(in) :: x, df
    y = value_of(whole_domain(student, the_log_density, lower_tail), no_tail, x, df, 1.0_dp)
  end function tailarea_t_logpdf

  pure real(dp) function tailarea_chi2_cdf(x, df) result(y) bind(c)
    real(dp), value, intent(in) :: x, df
    y = value_of(whole_domain(chi_square, the_area, lower_tail), no_tail, x, df, 1.0_dp)
  end function tailarea_chi2_cdf

  pure real(dp) function tailarea_chi2_sf(x, df) result(y) bind(c)
    real(dp), value, intent(in) :: x, df
    y = value_of(whole_domain(chi_square, the_area, upper_tail), no_tail, x, df, 1.0_dp)
  end function tailarea_chi2_sf

  pure real(dp) function tailarea_chi2_logcdf(x, df) result(y) bind(c)
    real(dp), value, intent(in) :: x, df
    y = value_of(whole_domain(chi_square, the_log_area, lower_tail), no_tail, x, df, 1.0_dp)
  end function tailarea_chi2_logcdf

  pure real(dp) function tailarea_chi2_logsf(x, df) result(y) bind(c)
    real(dp), value, intent(in) :: x, df
    y = value_of(whole_domain(chi_square, the_log_area, upper_tail), no_tail, x, df, 1.0_dp)
  end function tailarea_chi2_logsf

  pure real(dp) function tailarea_chi2_ppf(q, df) result(y) bind(c)
    real(dp), value, intent(in) :: q, df
    y = value_of(whole_domain(chi_square, the_deviate, lower_tail), no_tail, q, df, 1.0_dp)
  end function tailarea_chi2_ppf

  pure real(dp) function tailarea_chi2_isf(q, df) result(y) bind(c)
    real(dp), value, intent(in) :: q, df
    y = value_of(whole_domain(chi_square, the_deviate, upper_tail), no_tail, q, df, 1.0_dp)
  end function tailarea_chi2_isf

  pure real(dp) function tailarea_chi2_ilogcdf(logp, df) result(y) bind(c)
    real(dp), value, intent(in) :: logp, df
    y = value_of(whole_domain(chi_square, the_log_deviate, lower_tail), no_tail, logp, df, 1.0_dp)
  end function tailarea_chi2_ilogcdf

  pure real(dp) function tailarea_chi2_ilogsf(logp, df) result(y) bind(c)
    real(dp), value, intent(in) :: logp, df
    y = value_of(whole_domain(chi_square, the_log_deviate, upper_tail), no_tail, logp, df, 1.0_dp)
  end function tailarea_chi2_ilogsf

  pure real(dp) function tailarea_chi2_pdf(x, df) result(y) bind(c)
    real(dp), value, intent(in) :: x, df
    y = value_of(whole_domain(chi_square, the_density, lower_tail), no_tail, x, df, 1.0_dp)
  end function tailarea_chi2_pdf

  pure real(dp) function tailarea_chi2_logpdf(x, df) result(y) bind(c)
    real(dp), value, intent(in) :: x, df
    y = value_of(whole_domain(chi_square, the_log_density, lower_tail), no_tail, x, df, 1.0_dp)
  end function tailarea_chi2_logpdf

  pure real(dp) function tailarea_f_cdf(x, dfn, dfd) result(y) bind(c)
    real(dp), value, intent(in) :: x, dfn, dfd
    y = value_of(whole_domain(fisher, the_area, lower_tail), no_tail, x, dfn, dfd)
  end function tailarea_f_cdf

  pure real(dp) function tailarea_f_sf(x, dfn, dfd) result(y) bind(c)
    real(dp), value, intent(in) :: x, dfn, dfd
    y = value_of(whole_domain(fisher, the_area, upper_tail), no_tail, x, dfn, dfd)
  end function tailarea_f_sf

  pure real(dp) function tailarea_f_logcdf(x, dfn, dfd) result(y) bind(c)
    real(dp), value, intent(in) :: x, dfn, dfd
    y = value_of(whole_domain(fisher, the_log_area, lower_tail), no_tail, x, dfn, dfd)
  end function tailarea_f_logcdf

  pure real(dp) function tailarea_f_logsf(x, dfn, dfd) result(y) bind(c)
    real(dp), value, intent(in) :: x, dfn, dfd
    y = value_of(whole_domain(fisher, the_log_area, upper_tail), no_tail, x, dfn, dfd)
  end function tailarea_f_logsf

  pure real(dp) function tailarea_f_ppf(q, dfn, dfd) result(y) bind(c)
    real(dp), value, intent(in) :: q, dfn, dfd
    y = value_of(whole_domain(fisher, the_deviate, lower_tail), no_tail, q, dfn, dfd)
  end function tailarea_f_ppf

  pure real(dp) function tailarea_f_isf(q, dfn, dfd) result(y) bind(c)
    real(dp), value, intent(in) :: q, dfn, dfd
    y = value_of(whole_domain(fisher, the_deviate, upper_tail), no_tail, q, dfn, dfd)
  end function tailarea_f_isf

  pure real(dp) function tailarea_f_ilogcdf(logp, dfn, dfd) result(y) bind(c)
    real(dp), value, intent(in) :: logp, dfn, dfd
    y = value_of(whole_domain(fisher, the_log_deviate, lower_tail), no_tail, logp, dfn, dfd)
  end function tailarea_f_ilogcdf

  pure real(dp) function tailarea_f_ilogsf(logp, dfn, dfd) result(y) bind(c)
    real(dp), value, intent(in) :: logp, dfn, dfd
    y = value_of(whole_domain(fisher, the_log_deviate, upper_tail), no_tail, logp, dfn, dfd)
  end function tailarea_f_ilogsf

  pure real(dp) function tailarea_f_pdf(x, dfn, dfd) result(y) bind(c)
    real(dp), value, intent(in) :: x, dfn, dfd
    y = value_of(whole_domain(fisher, the_density, lower_tail), no_tail, x, dfn, dfd)
  end function tailarea_f_pdf

  pure real(dp) function tailarea_f_logpdf(x, dfn, dfd) result(y) bind(c)
    real(dp), value, intent(in) :: x, dfn, dfd
    y = value_of(whole_domain(fisher, the_log_density, lower_tail), no_tail, x, dfn, dfd)
  end function tailarea_f_logpdf

  pure real(dp) function tailarea_beta_cdf(x, a, b) result(y) bind(c)
    real(dp), value, intent(in) :: x, a, b
    y = value_of(whole_domain(beta, the_area, lower_tail), no_tail, x, a, b)
  end function tailarea_beta_cdf

  pure real(dp) function tailarea_beta_sf(x, a, b) result(y) bind(c)
    real(dp), value, intent(in) :: x, a, b
    y = value_of(whole_domain(beta, the_area, upper_tail), no_tail, x, a, b)
  end function tailarea_beta_sf

  pure real(dp) function tailarea_beta_logcdf(x, a, b) result(y) bind(c)
    real(dp), value, intent(in) :: x, a, b
    y = value_of(whole_domain(beta, the_log_area, lower_tail), no_tail, x, a, b)
  end function tailarea_beta_logcdf

  pure real(dp) function tailarea_beta_logsf(x, a, b) result(y) bind(c)
    real(dp), value, intent(in) :: x, a, b
    y = value_of(whole_domain(beta, the_log_area, upper_tail), no_tail, x, a, b)
  end function tailarea_beta_logsf

  pure real(dp) function tailarea_beta_ppf(q, a, b) result(y) bind(c)
    real(dp), value, intent(in) :: q, a, b
    y = value_of(whole_domain(beta, the_deviate, lower_tail), no_tail, q, a, b)
  end function tailarea_beta_ppf

  pure real(dp) function tailarea_beta_isf(q, a, b) result(y) bind(c)
    real(dp), value, intent(in) :: q, a, b
    y = value_of(whole_domain(beta, the_deviate, upper_tail), no_tail, q, a, b)
  end function tailarea_beta_isf

  pure real(dp) function tailarea_beta_ilogcdf(logp, a, b) result(y) bind(c)
    real(dp), value, intent(in) :: logp, a, b
    y = value_of(whole_domain(beta, the_log_deviate, lower_tail), no_tail, logp, a, b)
  end function tailarea_beta_ilogcdf

  pure real(dp) function tailarea_beta_ilogsf(logp, a, b) result(y) bind(c)
    real(dp), value, intent(in) :: logp, a, b
    y = value_of(whole_domain(beta, the_log_deviate, upper_tail), no_tail, logp, a, b)
  end function tailarea_beta_ilogsf

  pure real(dp) function tailarea_beta_pdf(x, a, b) result(y) bind(c)
    real(dp), value, intent(in) :: x, a, b
    y = value_of(whole_domain(beta, the_density, lower_tail), no_tail, x, a, b)
  end function tailarea_beta_pdf

  pure real(dp) function tailarea_beta_logpdf(x, a, b) result(y) bind(c)
    real(dp), value, intent(in) :: x, a, b
    y = value_of(whole_domain(beta, the_log_density, lower_tail), no_tail, x, a, b)
  end function tailarea_beta_logpdf

  pure real(dp) function tailarea_gamma_cdf(x, a) result(y) bind(c)
    real(dp), value, intent(in) :: x, a
    y = value_of(whole_domain(gamma_family, the_area, lower_tail), no_tail, x, a, 1.0_dp)
  end function tailarea_gamma_cdf

  pure real(dp) function tailarea_gamma_sf(x, a) result(y) bind(c)
    real(dp), value, intent(in) :: x, a
    y = value_of(whole_domain(gamma_family, the_area, upper_tail), no_tail, x, a, 1.0_dp)
  end function tailarea_gamma_sf

  pure real(dp) function tailarea_gamma_logcdf(x, a) result(y) bind(c)
    real(dp), value, intent(in) :: x, a
    y = value_of(whole_domain(gamma_family, the_log_area, lower_tail), no_tail, x, a, 1.0_dp)
  end function tailarea_gamma_logcdf

  pure real(dp) function tailarea_gamma_logsf(x, a) result(y) bind(c)
    real(dp), value, intent(in) :: x, a
    y = value_of(whole_domain(gamma_family, the_log_area, upper_tail), no_tail, x, a, 1.0_dp)
  end function tailarea_gamma_logsf

  pure real(dp) function tailarea_gamma_ppf(q, a) result(y) bind(c)
    real(dp), value, intent(in) :: q, a
    y = value_of(whole_domain(gamma_family, the_deviate, lower_tail), no_tail, q, a, 1.0_dp)
  end function tailarea_gamma_ppf

  pure real(dp) function tailarea_gamma_isf(q, a) result(y) bind(c)
    real(dp), value, intent(in) :: q, a
    y = value_of(whole_domain(gamma_family, the_deviate, upper_tail), no_tail, q, a, 1.0_dp)
  end function tailarea_gamma_isf

  pure real(dp) function tailarea_gamma_ilogcdf(logp, a) result(y) bind(c)
    real(dp), value, intent(in) :: logp, a
    y = value_of(whole_domain(gamma_family, the_log_deviate, lower_tail), no_tail, logp, a, 1.0_dp)
  end function tailarea_gamma_ilogcdf

  pure real(dp) function tailarea_gamma_ilogsf(logp, a) result(y) bind(c)
    real(dp), value, intent(in) :: logp, a
    y = value_of(whole_domain(gamma_family, the_log_deviate, upper_tail), no_tail, logp, a, 1.0_dp)
  end function tailarea_gamma_ilogsf

  pure real(dp) function tailarea_gamma_pdf(x, a) result(y) bind(c)
    real(dp), value, intent(in) :: x, a
    y = value_of(whole_domain(gamma_family, the_density, lower_tail), no_tail, x, a, 1.0_dp)
  end function tailarea_gamma_pdf

  pure real(dp) function tailarea_gamma_logpdf(x, a) result(y) bind(c)
    real(dp), value, intent(in) :: x, a
    y = value_of(whole_domain(gamma_family, the_log_density, lower_tail), no_tail, x, a, 1.0_dp)
  end function tailarea_gamma_logpdf

  pure real(dp) function tailarea_nct_cdf(x, df, nc) result(y) bind(c)
    real(dp), value, intent(in) :: x, df, nc
    y = value_of(whole_domain(noncentral_t, the_area, lower_tail), no_tail, x, df, nc)
  end function tailarea_nct_cdf

  pure real(dp) function tailarea_nct_sf(x, df, nc) result(y) bind(c)
    real(dp), value, intent(in) :: x, df, nc
    y = value_of(whole_domain(noncentral_t, the_area, upper_tail), no_tail, x, df, nc)
  end function tailarea_nct_sf

  pure real(dp) function tailarea_nct_logcdf(x, df, nc) result(y) bind(c)
    real(dp), value, intent(in) :: x, df, nc
    y = value_of(whole_domain(noncentral_t, the_log_area, lower_tail), no_tail, x, df, nc)
  end function tailarea_nct_logcdf

  pure real(dp) function tailarea_nct_logsf(x, df, nc) result(y) bind(c)
    real(dp), value, intent(in) :: x, df, nc
    y = value_of(whole_domain(noncentral_t, the_log_area, upper_tail), no_tail, x, df, nc)
  end function tailarea_nct_logsf

  pure real(dp) function tailarea_nct_ppf(q, df, nc) result(y) bind(c)
    real(dp), value, intent(in) :: q, df, nc
    y = value_of(whole_domain(noncentral_t, the_deviate, lower_tail), no_tail, q, df, nc)
  end function tailarea_nct_ppf

  pure real(dp) function tailarea_nct_isf(q, df, nc) result(y) bind(c)
    real(dp), value, intent(in) :: q, df, nc
    y = value_of(whole_domain(noncentral_t, the_deviate, upper_tail), no_tail, q, df, nc)
  end function tailarea_nct_isf

  pure real(dp) function tailarea_nct_ilogcdf(logp, df, nc) result(y) bind(c)
    real(dp), value, intent(in) :: logp, df, nc
    y = value_of(whole_domain(noncentral_t, the_log_deviate, lower_tail), no_tail, logp, df, nc)
  end function tailarea_nct_ilogcdf

  pure real(dp) function tailarea_nct_ilogsf(logp, df, nc) result(y) bind(c)
    real(dp), value, intent(in) :: logp, df, nc
    y = value_of(whole_domain(noncentral_t, the_log_deviate, upper_tail), no_tail, logp, df, nc)
  end function tailarea_nct_ilogsf

  pure real(dp) function tailarea_nct_pdf(x, df, nc) result(y) bind(c)
    real(dp), value, intent(in) :: x, df, nc
    y = value_of(whole_domain(noncentral_t, the_density, lower_tail), no_tail, x, df, nc)
  end function tailarea_nct_pdf

  pure real(dp) function tailarea_nct_logpdf(x, df, nc) result(y) bind(c)
    real(dp), value, intent(in) :: x, df, nc
    y = value_of(whole_domain(noncentral_t, the_log_density, lower_tail), no_tail, x, df, nc)
  end function tailarea_nct_logpdf

  pure real(dp) function tailarea_ncx2_cdf(x, df, nc) result(y) bind(c)
    real(dp), value, intent(in) :: x, df, nc
    y = value_of(whole_domain(noncentral_chi_square, the_area, lower_tail), no_tail, x, df, nc)
  end function tailarea_ncx2_cdf

  pure real(dp) function tailarea_ncx2_sf(x, df, nc) result(y) bind(c)
    real(dp), value, intent(in) :: x, df, nc
    y = value_of(whole_domain(noncentral_chi_square, the_area, upper_tail), no_tail, x, df, nc)
  end function tailarea_ncx2_sf

  pure real(dp) function tailarea_ncx2_logcdf(x, df, nc) result(y) bind(c)
    real(dp), value, intent(in) :: x, df, nc
    y = value_of(whole_domain(noncentral_chi_square, the_log_area, lower_tail), no_tail, x, df, nc)
  end function tailarea_ncx2_logcdf

  pure real(dp) function tailarea_ncx2_logsf(x, df, nc) result(y) bind(c)
    real(dp), value, intent(in) :: x, df, nc
    y = value_of(whole_domain(noncentral_chi_square, the_log_area, upper_tail), no_tail, x, df, nc)
  end function tailarea_ncx2_logsf

  pure real(dp) function tailarea_ncx2_ppf(q, df, nc) result(y) bind(c)
    real(dp), value, intent(in) :: q, df, nc
    y = value_of(whole_domain(noncentral_chi_square, the_deviate, lower_tail), no_tail, q, df, nc)
  end function tailarea_ncx2_ppf

  pure real(dp) function tailarea_ncx2_isf(q, df, nc) result(y) bind(c)
    real(dp), value, intent(in) :: q, df, nc
    y = value_of(whole_domain(noncentral_chi_square, the_deviate, upper_tail), no_tail, q, df, nc)
  end function tailarea_ncx2_isf

  pure real(dp) function tailarea_ncx2_ilogcdf(logp, df, nc) result(y) bind(c)
    real(dp), value, intent(in) :: logp, df, nc
    y = value_of(whole_domain(noncentral_chi_square, the_log_deviate, lower_tail), no_tail, logp, &
      df, nc)
  end function tailarea_ncx2_ilogcdf

  pure real(dp) function tailarea_ncx2_ilogsf(logp, df, nc) result(y) bind(c)
    real(dp), value, intent(in) :: logp, df, nc
    y = value_of(whole_domain(noncentral_chi_square, the_log_deviate, upper_tail), no_tail, logp, &
      df, nc)
  end function tailarea_ncx2_ilogsf

  pure real(dp) function tailarea_ncx2_pdf(x, df, nc) result(y) bind(c)
    real(dp), value, intent(in) :: x, df, nc
    y = value_of(whole_domain(noncentral_chi_square, the_density, lower_tail), no_tail, x, df, nc)
  end function tailarea_ncx2_pdf

  pure real(dp) function tailarea_ncx2_logpdf(x, df, nc) result(y) bind(c)
    real(dp), value, intent(in) :: x, df, nc
    y = value_of(whole_domain(noncentral_chi_square, the_log_density, lower_tail), no_tail, x, df, &
      nc)
  end function tailarea_ncx2_logpdf

  pure real(dp) function tailarea_ncf_cdf(x, dfn, dfd, nc) result(y) bind(c)
    real(dp), value, intent(in) :: x, dfn, dfd, nc
    y = value_of(whole_domain(noncentral_f, the_area, lower_tail), no_tail, x, dfn, dfd, nc)
  end function tailarea_ncf_cdf

  pure real(dp) function tailarea_ncf_sf(x, dfn, dfd, nc) result(y) bind(c)
    real(dp), value, intent(in) :: x, dfn, dfd, nc
    y = value_of(whole_domain(noncentral_f, the_area, upper_tail), no_tail, x, dfn, dfd, nc)
  end function tailarea_ncf_sf

  pure real(dp) function tailarea_ncf_logcdf(x, dfn, dfd, nc) result(y) bind(c)
    real(dp), value, intent(in) :: x, dfn, dfd, nc
    y = value_of(whole_domain(noncentral_f, the_log_area, lower_tail), no_tail, x, dfn, dfd, nc)
  end function tailarea_ncf_logcdf

  pure real(dp) function tailarea_ncf_logsf(x, dfn, dfd, nc) result(y) bind(c)
    real(dp), value, intent(in) :: x, dfn, dfd, nc
    y = value_of(whole_domain(noncentral_f, the_log_area, upper_tail), no_tail, x, dfn, dfd, nc)
  end function tailarea_ncf_logsf

  pure real(dp) function tailarea_ncf_ppf(q, dfn, dfd, nc) result(y) bind(c)
    real(dp), value, intent(in) :: q, dfn, dfd, nc
    y = value_of(whole_domain(noncentral_f, the_deviate, lower_tail), no_tail, q, dfn, dfd, nc)
  end function tailarea_ncf_ppf

  pure real(dp) function tailarea_ncf_isf(q, dfn, dfd, nc) result(y) bind(c)
    real(dp), value, intent(in) :: q, dfn, dfd, nc
    y = value_of(whole_domain(noncentral_f, the_deviate, upper_tail), no_tail, q, dfn, dfd, nc)
  end function tailarea_ncf_isf

  pure real(dp) function tailarea_ncf_ilogcdf(logp, dfn, dfd, nc) result(y) bind(c)
    real(dp), value, intent(in) :: logp, dfn, dfd, nc
    y = value_of(whole_domain(noncentral_f, the_log_deviate, lower_tail), no_tail, logp, dfn, dfd, &
      nc)
  end function tailarea_ncf_ilogcdf

  pure real(dp) function tailarea_ncf_ilogsf(logp, dfn, dfd, nc) result(y) bind(c)
    real(dp), value, intent(in) :: logp, dfn, dfd, nc
    y = value_of(whole_domain(noncentral_f, the_log_deviate, upper_tail), no_tail, logp, dfn, dfd, &
      nc)
  end function tailarea_ncf_ilogsf

  pure real(dp) function tailarea_ncf_pdf(x, dfn, dfd, nc) result(y) bind(c)
    real(dp), value, intent(in) :: x, dfn, dfd, nc
    y = value_of(whole_domain(noncentral_f, the_density, lower_tail), no_tail, x, dfn, dfd, nc)
  end function tailarea_ncf_pdf

  pure real(dp) function tailarea_ncf_logpdf(x, dfn, dfd, nc) result(y) bind(c)
    real(dp), value, intent(in) :: x, dfn, dfd, nc
    y = value_of(whole_domain(noncentral_f, the_log_density, lower_tail), no_tail, x, dfn, dfd, nc)
  end function tailarea_ncf_logpdf

  pure real(dp) function tailarea_studentized_range_cdf(x, k, df) result(y) bind(c)
    real(dp), value, intent(in) :: x, k, df
    y = value_of(whole_domain(studentized_range, the_area, lower_tail), no_tail, x, k, df)
  end function tailarea_studentized_range_cdf

  pure real(dp) function tailarea_studentized_range_sf(x, k, df) result(y) bind(c)
    real(dp), value, intent(in) :: x, k, df
    y = value_of(whole_domain(studentized_range, the_area, upper_tail), no_tail, x, k, df)
  end function tailarea_studentized_range_sf

  pure real(dp) function tailarea_studentized_range_logcdf(x, k, df) result(y) bind(c)
    real(dp), value, intent(in) :: x, k, df
    y = value_of(whole_domain(studentized_range, the_log_area, lower_tail), no_tail, x, k, df)
  end function tailarea_studentized_range_logcdf

  pure real(dp) function tailarea_studentized_range_logsf(x, k, df) result(y) bind(c)
    real(dp), value, intent(in) :: x, k, df
    y = value_of(whole_domain(studentized_range, the_log_area, upper_tail), no_tail, x, k, df)
  end function tailarea_studentized_range_logsf

  pure real(dp) function tailarea_studentized_range_ppf(q, k, df) result(y) bind(c)
    real(dp), value, intent(in) :: q, k, df
    y = value_of(whole_domain(studentized_range, the_deviate, lower_tail), no_tail, q, k, df)
  end function tailarea_studentized_range_ppf

  pure real(dp) function tailarea_studentized_range_isf(q, k, df) result(y) bind(c)
    real(dp), value, intent(in) :: q, k, df
    y = value_of(whole_domain(studentized_range, the_deviate, upper_tail), no_tail, q, k, df)
  end function tailarea_studentized_range_isf

  pure real(dp) function tailarea_studentized_range_ilogcdf(logp, k, df) result(y) bind(c)
    real(dp), value, intent(in) :: logp, k, df
    y = value_of(whole_domain(studentized_range, the_log_deviate, lower_tail), no_tail, logp, k, df)
  end function tailarea_studentized_range_ilogcdf

  pure real(dp) function tailarea_studentized_range_ilogsf(logp, k, df) result(y) bind(c)
    real(dp), value, intent(in) :: logp, k, df
    y = value_of(whole_domain(studentized_range, the_log_deviate, upper_tail), no_tail, logp, k, df)
  end function tailarea_studentized_range_ilogsf

  pure real(dp) function tailarea_studentized_range_pdf(x, k, df) result(y) bind(c)
    real(dp), value, intent(in) :: x, k, df
    y = value_of(whole_domain(studentized_range, the_density, lower_tail), no_tail, x, k, df)
  end function tailarea_studentized_range_pdf

  pure real(dp) function tailarea_studentized_range_logpdf(x, k, df) result(y) bind(c)
    real(dp), value, intent(in) :: x, k, df
    y = value_of(whole_domain(studentized_range, the_log_density, lower_tail), no_tail, x, k, df)
  end function tailarea_studentized_range_logpdf

  pure real(dp) function tailarea_binom_cdf(k, n, p) result(y) bind(c)
    real(dp), value, intent(in) :: k, n, p
    y = value_of(whole_domain(binomial, the_area, lower_tail), no_tail, k, n, p)
  end function tailarea_binom_cdf

  pure real(dp) function tailarea_binom_sf(k, n, p) result(y) bind(c)
    real(dp), value, intent(in) :: k, n, p
    y = value_of(whole_domain(binomial, the_area, upper_tail), no_tail, k, n, p)
  end function tailarea_binom_sf

  pure real(dp) function tailarea_binom_logcdf(k, n, p) result(y) bind(c)
    real(dp), value, intent(in) :: k, n, p
    y = value_of(whole_domain(binomial, the_log_area, lower_tail), no_tail, k, n, p)
  end function tailarea_binom_logcdf

  pure real(dp) function tailarea_binom_logsf(k, n, p) result(y) bind(c)
    real(dp), value, intent(in) :: k, n, p
    y = value_of(whole_domain(binomial, the_log_area, upper_tail), no_tail, k, n, p)
  end function tailarea_binom_logsf

  pure real(dp) function tailarea_binom_ppf(q, n, p) result(y) bind(c)
    real(dp), value, intent(in) :: q, n, p
    y = value_of(whole_domain(binomial, the_deviate, lower_tail), no_tail, q, n, p)
  end function tailarea_binom_ppf

  pure real(dp) function tailarea_binom_isf(q, n, p) result(y) bind(c)
    real(dp), value, intent(in) :: q, n, p
    y = value_of(whole_domain(binomial, the_deviate, upper_tail), no_tail, q, n, p)
  end function tailarea_binom_isf

  pure real(dp) function tailarea_binom_ilogcdf(logp, n, p) result(y) bind(c)
    real(dp), value, intent(in) :: logp, n, p
    y = value_of(whole_domain(binomial, the_log_deviate, lower_tail), no_tail, logp, n, p)
  end function tailarea_binom_ilogcdf

  pure real(dp) function tailarea_binom_ilogsf(logp, n, p) result(y) bind(c)
    real(dp), value, intent(in) :: logp, n, p
    y = value_of(whole_domain(binomial, the_log_deviate, upper_tail), no_tail, logp, n, p)
  end function tailarea_binom_ilogsf

  pure real(dp) function tailarea_binom_pmf(k, n, p) result(y) bind(c)
    real(dp), value, intent(in) :: k, n, p
    y = value_of(whole_domain(binomial, the_density, lower_tail), no_tail, k, n, p)
  end function tailarea_binom_pmf

  pure real(dp) function tailarea_binom_logpmf(k, n, p) result(y) bind(c)
    real(dp), value, intent(in) :: k, n, p
    y = value_of(whole_domain(binomial, the_log_density, lower_tail), no_tail, k, n, p)
  end function tailarea_binom_logpmf

  pure real(dp) function tailarea_poisson_cdf(k, mu) result(y) bind(c)
    real(dp), value, intent(in) :: k, mu
    y = value_of(whole_domain(poisson, the_area, lower_tail), no_tail, k, mu, 1.0_dp)
  end function tailarea_poisson_cdf

  pure real(dp) function tailarea_poisson_sf(k, mu) result(y) bind(c)
    real(dp), value, intent(in) :: k, mu
    y = value_of(whole_domain(poisson, the_area, upper_tail), no_tail, k, mu, 1.0_dp)
  end function tailarea_poisson_sf

  pure real(dp) function tailarea_poisson_logcdf(k, mu) result(y) bind(c)
    real(dp), value, intent(in) :: k, mu
    y = value_of(whole_domain(poisson, the_log_area, lower_tail), no_tail, k, mu, 1.0_dp)
  end function tailarea_poisson_logcdf

  pure real(dp) function tailarea_poisson_logsf(k, mu) result(y) bind(c)
    real(dp), value, intent(in) :: k, mu
    y = value_of(whole_domain(poisson, the_log_area, upper_tail), no_tail, k, mu, 1.0_dp)
  end function tailarea_poisson_logsf

  pure real(dp) function tailarea_poisson_ppf(q, mu) result(y) bind(c)
    real(dp), value, intent(in) :: q, mu
    y = value_of(whole_domain(poisson, the_deviate, lower_tail), no_tail, q, mu, 1.0_dp)
  end function tailarea_poisson_ppf

  pure real(dp) function tailarea_poisson_isf(q, mu) result(y) bind(c)
    real(dp), value, intent(in) :: q, mu
    y = value_of(whole_domain(poisson, the_deviate, upper_tail), no_tail, q, mu, 1.0_dp)
  end function tailarea_poisson_isf

  pure real(dp) function tailarea_poisson_ilogcdf(logp, mu) result(y) bind(c)
    real(dp), value, intent(in) :: logp, mu
    y = value_of(whole_domain(poisson, the_log_deviate, lower_tail), no_tail, logp, mu, 1.0_dp)
  end function tailarea_poisson_ilogcdf

  pure real(dp) function tailarea_poisson_ilogsf(logp, mu) result(y) bind(c)
    real(dp), value, intent(in) :: logp, mu
    y = value_of(whole_domain(poisson, the_log_deviate, upper_tail), no_tail, logp, mu, 1.0_dp)
  end function tailarea_poisson_ilogsf

  pure real(dp) function tailarea_poisson_pmf(k, mu) result(y) bind(c)
    real(dp), value, intent(in) :: k, mu
    y = value_of(whole_domain(poisson, the_density, lower_tail), no_tail, k, mu, 1.0_dp)
  end function tailarea_poisson_pmf

  pure real(dp) function tailarea_poisson_logpmf(k, mu) result(y) bind(c)
    real(dp), value, intent(in) :: k, mu
    y = value_of(whole_domain(poisson, the_log_density, lower_tail), no_tail, k, mu, 1.0_dp)
  end function tailarea_poisson_logpmf

end module ta_c_functions
