! A tail area of the chi-square distribution.
real(dp) function g01ecf(tail, x, df, ifail)
  use ta_kernels, only: dp
  use ta_nag_calls, only: scalar_call, no_df
  use ta_nag_contracts, only: id_g01ecf
  implicit none (type, external)
  character(len=1), intent(in) :: tail
  real(dp), intent(in) :: x, df
  integer, intent(inout) :: ifail

  g01ecf = scalar_call(id_g01ecf, tail, x, df, no_df, ifail)
end function g01ecf
