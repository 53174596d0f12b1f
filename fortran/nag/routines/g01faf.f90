! The standard normal deviate for a tail area.
real(dp) function g01faf(tail, p, ifail)
  use ta_kernels, only: dp
  use ta_nag_calls, only: scalar_call, no_df
  use ta_nag_contracts, only: id_g01faf
  implicit none (type, external)
  character(len=1), intent(in) :: tail
  real(dp), intent(in) :: p
  integer, intent(inout) :: ifail

  g01faf = scalar_call(id_g01faf, tail, p, no_df, no_df, ifail)
end function g01faf
