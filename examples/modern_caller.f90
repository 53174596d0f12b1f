! The nag_library module, a vector routine and a classic bound.
program modern_caller
  use nag_library, only: g01sbf, nag_wp, nagf_stat_inv_cdf_students_t
  use tailarea_classic, only: soms_bounds
  implicit none (type, external)
  real(nag_wp) :: t(3), p(3), lower(3), upper(3)
  integer :: ivalid(3), ifail, i

  ifail = 0
  print "(a, f7.4)", "two-sided 1 % point on 20 df:", &
    nagf_stat_inv_cdf_students_t("S", 0.01_nag_wp, 20.0_nag_wp, ifail)

  t = [1, 4, 16]
  call g01sbf(1, ["U"], size(t), t, 1, [20.0_nag_wp], p, ivalid, ifail)
  call soms_bounds(t, 20.0_nag_wp, lower, upper)
  print "(f4.1, 3es12.4)", (t(i), lower(i), p(i), upper(i), i=1, size(t))
end program modern_caller
