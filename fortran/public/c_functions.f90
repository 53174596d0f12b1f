! Written by tools/make_interfaces.py. Do not edit.
!
! The functions of tailarea_stats for C, as tailarea.h declares them.
module ta_c_functions
  use, intrinsic :: iso_c_binding, only: dp => c_double
  use ta_kernels, only: normal, student, chi_square, fisher, beta, lower_tail, upper_tail, &
    the_area, the_log_area, the_deviate, the_log_deviate, the_density, the_log_density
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
    tailarea_beta_ilogcdf, tailarea_beta_ilogsf, tailarea_beta_pdf, tailarea_beta_logpdf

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

end module ta_c_functions
