! A tail area of the F distribution.
real(wp) function g01edf(tail, f, df1, df2, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_nag_calls, only: scalar_call
  use ta_nag_contracts, only: id_g01edf
  implicit none (type, external)
  character(len=1), intent(in) :: tail
  real(wp), intent(in) :: f, df1, df2
  integer, intent(inout) :: ifail

  g01edf = scalar_call(id_g01edf, tail, f, df1, df2, ifail)
end function g01edf
