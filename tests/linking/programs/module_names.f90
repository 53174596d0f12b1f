! Every long name of nag_library, with a 64-bit IFAIL, on the published examples.
program module_names
  use, intrinsic :: iso_fortran_env, only: int64
  use nag_library, only: wp => nag_wp, g01cef, g01ebe, g01ebf, x04aaf, &
    nagf_specfun_cdf_normal, nagf_specfun_compcdf_normal, nagf_stat_inv_cdf_chisq, &
    nagf_stat_inv_cdf_f, nagf_stat_inv_cdf_normal, nagf_stat_inv_cdf_students_t, &
    nagf_stat_prob_beta, nagf_stat_prob_chisq, nagf_stat_prob_chisq_vector, nagf_stat_prob_f, &
    nagf_stat_prob_f_vector, nagf_stat_prob_normal, nagf_stat_prob_students_t, &
    nagf_stat_prob_students_t_vector
  implicit none (type, external)
  integer(int64) :: wide
  integer :: narrow, ivalid(1)
  real(wp) :: r(19)

  wide = 2_int64**40
  narrow = 0
  r(1) = nagf_stat_prob_normal("L", 1.96_wp, wide)
  r(2) = nagf_stat_prob_students_t("Lower", 0.85_wp, 20.0_wp, wide)
  r(3) = nagf_stat_prob_chisq("L", 6.2_wp, 7.5_wp, wide)
  r(4) = nagf_stat_prob_f("L", 5.5_wp, 1.5_wp, 25.5_wp, wide)
  r(5) = nagf_stat_inv_cdf_normal("L", 0.975_wp, wide)
  r(6) = nagf_stat_inv_cdf_students_t("S", 0.01_wp, 20.0_wp, wide)
  r(7) = nagf_stat_inv_cdf_chisq(0.01_wp, 20.0_wp, wide)
  r(8) = nagf_stat_inv_cdf_f(0.9_wp, 1.0_wp, 1.0_wp, wide)
  r(9) = nagf_specfun_cdf_normal(1.96_wp, wide)
  r(10) = nagf_specfun_compcdf_normal(1.96_wp, wide)
  r(11) = g01cef(0.975_wp, wide)
  call nagf_stat_prob_beta(0.75_wp, 1.5_wp, 1.5_wp, 0.0_wp, r(12), r(13), r(14), wide)
  call nagf_stat_prob_students_t_vector(1, ["S"], 1, [0.85_wp], 1, [20.0_wp], r(15:), ivalid, wide)
  call nagf_stat_prob_chisq_vector(1, ["L"], 1, [8.26_wp], 1, [20.0_wp], r(16:), ivalid, wide)
  call nagf_stat_prob_f_vector(1, ["L"], 1, [2.5_wp], 1, [20.25_wp], 1, [1.0_wp], r(17:), &
                               ivalid, wide)
  r(18) = nagf_stat_prob_students_t(tail="C", t=0.85_wp, df=20.0_wp, ifail=narrow)
  r(19) = g01ebe("U", 0.85, 20.0, narrow)
  print "(*(f8.4))", r
  print "(i0)", wide

  call x04aaf(1, -1)
  wide = -1
  r(1) = g01ebf("L", 1.0_wp, 0.5_wp, wide)
  print "(i0)", wide
end program module_names
