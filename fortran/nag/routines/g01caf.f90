! The deviate of Student's t for a lower tail area, for a whole number of degrees of freedom.
real(wp) function g01caf(p, n, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_nag_calls, only: whole_df_call
  use ta_nag_contracts, only: g01caf_contract
  implicit none (type, external)
  real(wp), intent(in) :: p
  integer, intent(in) :: n
  integer, intent(inout) :: ifail

  g01caf = whole_df_call(g01caf_contract, p, "N", n, ifail)
end function g01caf
