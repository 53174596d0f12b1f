! The upper tail area of chi-square, for a whole number of degrees of freedom.
real(wp) function g01bcf(x, n, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_nag_calls, only: whole_df_call
  use ta_nag_contracts, only: g01bcf_contract
  implicit none (type, external)
  real(wp), intent(in) :: x
  integer, intent(in) :: n
  integer, intent(inout) :: ifail

  g01bcf = whole_df_call(g01bcf_contract, x, "N", n, ifail)
end function g01bcf
