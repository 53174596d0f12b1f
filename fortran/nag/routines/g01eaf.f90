! A tail area of the standard normal distribution.
real(dp) function g01eaf(tail, x, ifail)
  use ta_kernels, only: dp
  use ta_nag_calls, only: scalar_call, no_df
  use ta_nag_contracts, only: id_g01eaf
  implicit none (type, external)
  character(len=1), intent(in) :: tail
  real(dp), intent(in) :: x
  integer, intent(inout) :: ifail

  g01eaf = scalar_call(id_g01eaf, tail, x, no_df, no_df, ifail)
end function g01eaf
