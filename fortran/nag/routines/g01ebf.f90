! A tail area of Student's t distribution.
real(dp) function g01ebf(tail, t, df, ifail)
  use ta_kernels, only: dp
  use ta_nag_calls, only: scalar_call, no_df
  use ta_nag_contracts, only: id_g01ebf
  implicit none (type, external)
  character(len=1), intent(in) :: tail
  real(dp), intent(in) :: t, df
  integer, intent(inout) :: ifail

  g01ebf = scalar_call(id_g01ebf, tail, t, df, no_df, ifail)
end function g01ebf
