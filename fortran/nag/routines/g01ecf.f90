! A tail area of the chi-square distribution.
real(wp) function g01ecf(tail, x, df, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_nag_calls, only: scalar_call, no_df
  use ta_nag_contracts, only: id_g01ecf
  implicit none (type, external)
  character(len=1), intent(in) :: tail
  real(wp), intent(in) :: x, df
  integer, intent(inout) :: ifail

  g01ecf = scalar_call(id_g01ecf, tail, x, df, no_df, ifail)
end function g01ecf
