! The standard normal deviate for a lower tail area.
real(wp) function g01cef(p, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_nag_calls, only: scalar_call, no_tail, no_df
  use ta_nag_contracts, only: id_g01cef
  implicit none (type, external)
  real(wp), intent(in) :: p
  integer, intent(inout) :: ifail

  g01cef = scalar_call(id_g01cef, no_tail, p, no_df, no_df, ifail)
end function g01cef
