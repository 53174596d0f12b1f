! NAG's rules over the true values. An element that breaks a rule gives zero and its IFAIL. One that
! holds a NaN gives NaN and no error. Nothing here prints or stops.
module ta_nag_evaluate
  use ta_kernels, only: dp
  use ta_nag_contracts, only: contracts, beta_contract, ifail_of
  use ta_requests, only: no_tail
  use ta_stats, only: evaluate, value_of, true_beta => evaluate_beta
  implicit none (type, external)
  private
  public :: evaluate_one, evaluate_many, evaluate_beta

contains

  ! Arguments that the routine lacks must be 1.
  pure subroutine evaluate_one(id, letter, x, df1, df2, value, ifail)
    integer, intent(in) :: id
    character(len=1), intent(in) :: letter
    real(dp), intent(in) :: x, df1, df2
    real(dp), intent(out) :: value
    integer, intent(out) :: ifail

    value = value_of(contracts(id)%request, letter, x, df1, df2)
    ifail = 0
    if (value == value) return
    ifail = ifail_of(contracts(id), letter, x, df1, df2)
    if (ifail /= 0) value = 0
  end subroutine evaluate_one

  ! n results, from inputs that repeat when they run out.
  pure subroutine evaluate_many(id, n, letters, x, df1, df2, values, ifails, failures, table)
    integer, intent(in) :: id, n
    character(len=1), intent(in), contiguous :: letters(:)
    real(dp), intent(in), contiguous :: x(:), df1(:), df2(:)
    real(dp), intent(out) :: values(n)
    integer, intent(out) :: ifails(n), failures
    real(dp), intent(in), contiguous, optional :: table(:)
    integer :: i, at(4)

    call evaluate(contracts(id)%request, n, letters, x, df1, df2, values, failures, table)
    ifails = 0
    if (failures == 0) return
    do i = 1, n
      if (values(i) == values(i)) cycle
      at = mod(i - 1, [size(letters), size(x), size(df1), size(df2)]) + 1
      ifails(i) = ifail_of(contracts(id), letters(at(1)), x(at(2)), df1(at(3)), df2(at(4)))
      if (ifails(i) /= 0) values(i) = 0
    end do
  end subroutine evaluate_many

  ! G01EEF.
  pure subroutine evaluate_beta(n, x, a, b, p, q, pdf, ifails)
    integer, intent(in) :: n
    real(dp), intent(in) :: x(n), a(n), b(n)
    real(dp), intent(out) :: p(n), q(n), pdf(n)
    integer, intent(out) :: ifails(n)
    integer :: failures

    call true_beta(beta_contract%request, n, x, a, b, p, q, pdf, failures)
    ifails = 0
    if (failures == 0) return
    ifails = ifail_of(beta_contract, no_tail, x, a, b)
    where (ifails /= 0)
      p = 0
      q = 0
      pdf = 0
    end where
  end subroutine evaluate_beta

end module ta_nag_evaluate
