! A tail area of the standard normal distribution.
real(wp) function g01eaf(tail, x, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_nag_calls, only: scalar_call, no_df
  use ta_nag_contracts, only: id_g01eaf
  implicit none (type, external)
  character(len=1), intent(in) :: tail
  real(wp), intent(in) :: x
  integer, intent(inout) :: ifail

  g01eaf = scalar_call(id_g01eaf, tail, x, no_df, no_df, ifail)
end function g01eaf
