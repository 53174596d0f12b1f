! The standard normal deviate for a lower tail area.
real(wp) function g01cef(p, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_kernels, only: dp
  use ta_nag_calls, only: scalar_call, no_tail, no_df
  use ta_nag_contracts, only: id_g01cef
  use ta_stats, only: no_short_way, quick_normal_deviate
  implicit none (type, external)
  real(wp), intent(in) :: p
  integer, intent(inout) :: ifail
  real(dp) :: z

  ! Looking up the rules would take half as long as the deviate itself.
  z = quick_normal_deviate(real(p, dp))
  if (z /= no_short_way) then
    g01cef = z
    ifail = 0
  else
    g01cef = scalar_call(id_g01cef, no_tail, p, no_df, no_df, ifail)
  end if
end function g01cef
