! The standard normal deviate for a lower tail area.
real(wp) function g01cef(p, ifail)
  use, intrinsic :: iso_fortran_env, only: int64
  use nag_precisions, only: wp => nag_wp
  use ta_kernels, only: dp, not_a_number
  use ta_nag_calls, only: scalar_call, no_tail, no_df
  use ta_nag_contracts, only: id_g01cef
  use ta_stats, only: quick_normal_deviate
  implicit none (type, external)
  real(wp), intent(in) :: p
  integer, intent(inout) :: ifail
  real(dp) :: z

  ! Looking up the rules would take half as long as the deviate itself. A refusal is known by its
  ! bits, which -ffast-math cannot assume away.
  z = quick_normal_deviate(real(p, dp))
  if (transfer(z, 0_int64) /= transfer(not_a_number, 0_int64)) then
    g01cef = z
    ifail = 0
  else
    g01cef = scalar_call(id_g01cef, no_tail, p, no_df, no_df, ifail)
  end if
end function g01cef
