! Written by tools/make_interfaces.py. Do not edit.
!
! The module that programs written for NAG's library use: each routine by both its names.
module nag_library
  use nag_library_interfaces, only: nag_wp, nag_rp, g01eaf, g01ebf, g01ebe, g01ecf, g01edf, &
    g01eef, g01faf, g01fbf, g01fcf, g01fdf, g01cef, s15abf, s15acf, g01sbf, g01scf, g01sdf, &
    g01baf, g01bcf, g01caf, g01ccf, g01bkf, g01eff, g01fff, s14aaf, s14abf, s14baf, s15adf, &
    s15aef, x01aaf, x02ajf, x04aaf, x04abf
  use nag_library_interfaces, only: &
    nagf_stat_prob_normal => g01eaf, &
    nagf_stat_prob_students_t => g01ebf, &
    nagf_stat_prob_chisq => g01ecf, &
    nagf_stat_prob_f => g01edf, &
    nagf_stat_prob_beta => g01eef, &
    nagf_stat_inv_cdf_normal => g01faf, &
    nagf_stat_inv_cdf_students_t => g01fbf, &
    nagf_stat_inv_cdf_chisq => g01fcf, &
    nagf_stat_inv_cdf_f => g01fdf, &
    nagf_specfun_cdf_normal => s15abf, &
    nagf_specfun_compcdf_normal => s15acf, &
    nagf_stat_prob_students_t_vector => g01sbf, &
    nagf_stat_prob_chisq_vector => g01scf, &
    nagf_stat_prob_f_vector => g01sdf
  implicit none (type, external)
  public
end module nag_library
