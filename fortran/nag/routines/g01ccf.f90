! The chi-square deviate for a lower tail area, for a whole number of degrees of freedom.
real(wp) function g01ccf(p, n, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_nag_calls, only: whole_df_call
  use ta_nag_contracts, only: g01ccf_contract
  implicit none (type, external)
  real(wp), intent(in) :: p
  integer, intent(in) :: n
  integer, intent(inout) :: ifail

  g01ccf = whole_df_call(g01ccf_contract, p, "N", n, ifail)
end function g01ccf
