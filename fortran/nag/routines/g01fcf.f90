! The chi-square deviate for a lower tail area.
real(wp) function g01fcf(p, df, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_nag_calls, only: scalar_call, no_tail, no_df
  use ta_nag_contracts, only: id_g01fcf
  implicit none (type, external)
  real(wp), intent(in) :: p, df
  integer, intent(inout) :: ifail

  g01fcf = scalar_call(id_g01fcf, no_tail, p, df, no_df, ifail)
end function g01fcf
