! What the rest of the library may use of the kernels. Meson sees only the last module of the joined
! file, so a USE of any other from outside would not wait for it to be compiled.
module ta_kernels
  use ta_areas, only: least_area
  use ta_constants, only: both_tails, infinity, normal, not_a_number, upper_tail, root_two_pi, dp, &
    block_size, chi_square, lower_tail, student, fisher, between_tails, beta, the_area, &
    the_log_area, the_deviate, the_log_deviate, the_density, the_log_density, gamma_family, &
    binomial, poisson, noncentral_t, noncentral_chi_square, noncentral_f, studentized_range
  use ta_cube_root, only: cube_root_deviate, cube_root_inverse, cube_root_variance
  use ta_derived, only: compute_derived
  use ta_elementary, only: expm1, decay, deviance, log1p, wide_log
  use ta_normal, only: mills_ratio
  use ta_quantities, only: compute, compute_all
  use ta_stirling, only: over_gamma_star
  use ta_student, only: normal_df
  use ta_wide, only: wide, exact_sum, operator(*), operator(/), exact_product, operator(+)
  implicit none (type, external)
  public
end module ta_kernels
