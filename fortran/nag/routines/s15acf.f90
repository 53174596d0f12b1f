! The upper tail area of the standard normal distribution.
real(wp) function s15acf(x, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_nag_calls, only: scalar_call, no_tail, no_df
  use ta_nag_contracts, only: id_s15acf
  implicit none (type, external)
  real(wp), intent(in) :: x
  integer, intent(inout) :: ifail

  s15acf = scalar_call(id_s15acf, no_tail, x, no_df, no_df, ifail)
end function s15acf
