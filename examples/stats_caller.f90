! True values under scipy.stats's names, on an array and on scalars.
program stats_caller
  use, intrinsic :: iso_fortran_env, only: dp => real64
  use tailarea_stats, only: t_logsf, t_sf
  implicit none (type, external)

  print "(3es12.4)", t_sf([1.0_dp, 4.0_dp, 16.0_dp], df=20.0_dp)
  print "(f0.2)", t_logsf(60.0_dp, 4e5_dp)
end program stats_caller
