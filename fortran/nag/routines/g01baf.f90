! The lower tail area of Student's t, for a whole number of degrees of freedom.
real(wp) function g01baf(idf, t, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_nag_calls, only: whole_df_call
  use ta_nag_contracts, only: g01baf_contract
  implicit none (type, external)
  real(wp), intent(in) :: t
  integer, intent(in) :: idf
  integer, intent(inout) :: ifail

  g01baf = whole_df_call(g01baf_contract, t, "IDF", idf, ifail)
end function g01baf
