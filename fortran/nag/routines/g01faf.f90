! The standard normal deviate for a tail area.
real(wp) function g01faf(tail, p, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_nag_calls, only: scalar_call, no_df
  use ta_nag_contracts, only: id_g01faf
  implicit none (type, external)
  character(len=1), intent(in) :: tail
  real(wp), intent(in) :: p
  integer, intent(inout) :: ifail

  g01faf = scalar_call(id_g01faf, tail, p, no_df, no_df, ifail)
end function g01faf
