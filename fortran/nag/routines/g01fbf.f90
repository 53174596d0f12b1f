! The deviate of Student's t distribution for a tail area.
real(wp) function g01fbf(tail, p, df, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_nag_calls, only: scalar_call, no_df
  use ta_nag_contracts, only: id_g01fbf
  implicit none (type, external)
  character(len=1), intent(in) :: tail
  real(wp), intent(in) :: p, df
  integer, intent(inout) :: ifail

  g01fbf = scalar_call(id_g01fbf, tail, p, df, no_df, ifail)
end function g01fbf
