! G01EDF on arrays. There are as many results as the longest input has; shorter inputs repeat.
subroutine g01sdf(ltail, tail, lf, f, ldf1, df1, ldf2, df2, p, ivalid, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_nag_calls, only: vector_call
  use ta_nag_contracts, only: id_g01edf
  implicit none (type, external)
  integer, intent(in) :: ltail, lf, ldf1, ldf2
  character(len=1), intent(in) :: tail(ltail)
  real(wp), intent(in) :: f(lf), df1(ldf1), df2(ldf2)
  real(wp), intent(out) :: p(max(ltail, lf, ldf1, ldf2))
  integer, intent(out) :: ivalid(max(ltail, lf, ldf1, ldf2))
  integer, intent(inout) :: ifail

  call vector_call(id_g01edf, "G01SDF", [ltail, lf, ldf1, ldf2], tail, f, df1, df2, p, ivalid, &
                   ifail)
end subroutine g01sdf
