! The F deviate for a lower tail area.
real(wp) function g01fdf(p, df1, df2, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_nag_calls, only: scalar_call, no_tail
  use ta_nag_contracts, only: id_g01fdf
  implicit none (type, external)
  real(wp), intent(in) :: p, df1, df2
  integer, intent(inout) :: ifail

  g01fdf = scalar_call(id_g01fdf, no_tail, p, df1, df2, ifail)
end function g01fdf
