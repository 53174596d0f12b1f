! The areas of F where both df are small and even. With a and b for their halves, the area below f
! is the chance of at least a successes in a + b - 1 trials, each with the odds a f/b (DLMF 8.17.5).
! The two areas are thus the two parts of one polynomial in f, over their sum. No term is negative.
module ta_binomial_sum
  use ta_kernels, only: dp, block_size, fisher, lower_tail
  implicit none (type, external)
  private
  public :: is_binomial, binomial_terms, binomial_sum

  ! Within these limits nothing overflows or underflows, and the rounding errors stay below 3e-15.
  integer, parameter, public :: most_trials = 23
  real(dp), parameter, public :: least_f = 2.0_dp**(-36), most_f = 2.0_dp**36

contains

  pure logical function is_binomial(family, df1, df2)
    integer, intent(in) :: family
    real(dp), intent(in) :: df1, df2

    is_binomial = .false.
    if (family /= fisher .or. .not. (df1 >= 2 .and. df2 >= 2)) return
    if (df1/2 + df2/2 > most_trials + 1) return
    is_binomial = df1 == 2*int(df1/2) .and. df2 == 2*int(df2/2)
  end function is_binomial

  ! The coefficients of the polynomial, which the areas below and above divide at the power df1/2.
  pure function binomial_terms(df1, df2) result(c)
    real(dp), intent(in) :: df1, df2
    real(dp) :: c(0:most_trials), ways
    integer :: trials, k

    trials = int(df1 + df2)/2 - 1
    c = 0
    ways = 1
    do k = 0, trials
      c(k) = ways*(df1**k/df2**k)
      ways = ways*(trials - k)/(k + 1)
    end do
  end function binomial_terms

  ! For a block of f from least_f to most_f.
  pure subroutine binomial_sum(c, tail, n, f, df1, df2, p)
    real(dp), intent(in) :: c(0:most_trials), df1, df2
    integer, intent(in) :: tail, n
    real(dp), intent(in) :: f(n)
    real(dp), intent(out) :: p(n)
    real(dp), dimension(block_size) :: below, above
    integer :: a, trials, k

    a = int(df1)/2
    trials = a + int(df2)/2 - 1
    below(:n) = c(trials)*f
    do k = trials - 1, a, -1
      below(:n) = (below(:n) + c(k))*f
    end do
    above(:n) = c(a - 1)
    do k = a - 2, 0, -1
      below(:n) = below(:n)*f
      above(:n) = above(:n)*f + c(k)
    end do
    if (tail == lower_tail) then
      p = below(:n)/(below(:n) + above(:n))
    else
      p = above(:n)/(below(:n) + above(:n))
    end if
  end subroutine binomial_sum

end module ta_binomial_sum
