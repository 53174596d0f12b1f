! A tail area of Student's t distribution.
real(wp) function g01ebf(tail, t, df, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_nag_calls, only: scalar_call, no_df
  use ta_nag_contracts, only: id_g01ebf
  implicit none (type, external)
  character(len=1), intent(in) :: tail
  real(wp), intent(in) :: t, df
  integer, intent(inout) :: ifail

  g01ebf = scalar_call(id_g01ebf, tail, t, df, no_df, ifail)
end function g01ebf
