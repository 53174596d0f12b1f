! G01ECF on arrays. There are as many results as the longest input has; shorter inputs repeat.
subroutine g01scf(ltail, tail, lx, x, ldf, df, p, ivalid, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_nag_calls, only: vector_call, no_df
  use ta_nag_contracts, only: id_g01ecf
  implicit none (type, external)
  integer, intent(in) :: ltail, lx, ldf
  character(len=1), intent(in) :: tail(ltail)
  real(wp), intent(in) :: x(lx), df(ldf)
  real(wp), intent(out) :: p(max(ltail, lx, ldf))
  integer, intent(out) :: ivalid(max(ltail, lx, ldf))
  integer, intent(inout) :: ifail

  call vector_call(id_g01ecf, "G01SCF", [ltail, lx, ldf, 1], tail, x, df, [no_df], p, ivalid, ifail)
end subroutine g01scf
