! G01EBF for a single-precision caller. It is computed in double and rounded.
real(rp) function g01ebe(tail, t, df, ifail)
  use nag_precisions, only: rp => nag_rp, wp => nag_wp
  use ta_nag_calls, only: scalar_call, no_df
  use ta_nag_contracts, only: id_g01ebe
  implicit none (type, external)
  character(len=1), intent(in) :: tail
  real(rp), intent(in) :: t, df
  integer, intent(inout) :: ifail

  g01ebe = real(scalar_call(id_g01ebe, tail, real(t, wp), real(df, wp), no_df, ifail), rp)
end function g01ebe
