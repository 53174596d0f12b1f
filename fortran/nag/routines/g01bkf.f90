! The Poisson probabilities P(X <= k), P(X > k) and P(X = k), for the mean rlamda.
subroutine g01bkf(rlamda, k, plek, pgtk, peqk, ifail)
  use nag_precisions, only: wp => nag_wp
  use ta_nag_calls, only: poisson_call
  implicit none (type, external)
  real(wp), intent(in) :: rlamda
  integer, intent(in) :: k
  real(wp), intent(out) :: plek, pgtk, peqk
  integer, intent(inout) :: ifail

  call poisson_call(rlamda, k, plek, pgtk, peqk, ifail)
end subroutine g01bkf
