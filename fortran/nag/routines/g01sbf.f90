! G01EBF on arrays. There are as many results as the longest input has; shorter inputs repeat.
subroutine g01sbf(ltail, tail, lt, t, ldf, df, p, ivalid, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_nag_calls, only: vector_call, no_df
  use ta_nag_contracts, only: id_g01ebf
  implicit none (type, external)
  integer, intent(in) :: ltail, lt, ldf
  character(len=1), intent(in) :: tail(ltail)
  real(wp), intent(in) :: t(lt), df(ldf)
  real(wp), intent(out) :: p(max(ltail, lt, ldf))
  integer, intent(out) :: ivalid(max(ltail, lt, ldf))
  integer, intent(inout) :: ifail

  call vector_call(id_g01ebf, "G01SBF", [ltail, lt, ldf, 1], tail, t, df, [no_df], p, ivalid, ifail)
end subroutine g01sbf
