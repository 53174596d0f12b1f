! G01EBF for a single-precision caller. It is computed in double and rounded.
real(real32) function g01ebe(tail, t, df, ifail)
  use, intrinsic :: iso_fortran_env, only: real32
  use ta_kernels, only: dp
  use ta_nag_calls, only: scalar_call, no_df
  use ta_nag_contracts, only: id_g01ebe
  implicit none (type, external)
  character(len=1), intent(in) :: tail
  real(real32), intent(in) :: t, df
  integer, intent(inout) :: ifail

  g01ebe = real(scalar_call(id_g01ebe, tail, real(t, dp), real(df, dp), no_df, ifail), real32)
end function g01ebe
