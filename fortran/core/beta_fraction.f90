! The lower tail of the beta distribution, up to a little past its mean, from the continued fraction
! of DiDonato and Morris (1992, equation 40) with its denominators cleared.
!
! It is written in lambda = a - (a + b) x, which the caller knows to full precision, so nothing
! cancels when a is large. It is summed as the differences of its convergents (Steed's method), and
! ends after b steps if b is whole.
module ta_beta_fraction
  use ta_constants, only: dp, block_size
  use ta_lanes, only: lanes, most_steps, selection, unless_negligible
  implicit none (type, external)
  private
  public :: beta_fraction

contains

  ! I(x; a, b) over its slope, for lambda >= -1/2.
  pure subroutine beta_fraction(chosen, all_a, all_b, all_x, all_lambda, ratio)
    type(selection), intent(in) :: chosen
    real(dp), intent(in), dimension(block_size) :: all_a, all_b, all_x, all_lambda
    real(dp), intent(inout) :: ratio(block_size)
    real(dp), dimension(lanes) :: a, b, x, gap, d, term, total
    real(dp) :: k, carried
    integer :: first, m, i, step, j

    do first = 0, chosen%size - 1, lanes
      m = min(lanes, chosen%size - first)
      do i = 1, m
        a(i) = all_a(chosen%index(first + i))
        b(i) = all_b(chosen%index(first + i))
        x(i) = all_x(chosen%index(first + i))
        gap(i) = all_lambda(chosen%index(first + i)) + 1
        d(i) = 1/denominator(1.0_dp, a(i), b(i), x(i), gap(i))
        term(i) = (a(i) + 3)*((a(i) + b(i))*x(i))*((b(i) - 1)*x(i))*d(i)
        total(i) = gap(i) + term(i)
      end do
      do step = 2, most_steps, 2
        do i = 1, m
          do j = 0, 1
            k = step + j
            carried = numerator(k, a(i), b(i), x(i))*d(i)
            d(i) = 1/(denominator(k, a(i), b(i), x(i), gap(i)) + carried)
            term(i) = -term(i)*(carried*d(i))
            total(i) = total(i) + term(i)
          end do
          term(i) = unless_negligible(term(i), total(i))
        end do
        if (count(term(:m) /= 0) == 0) exit
      end do
      total(:m) = (a(:m) + 1)/(a(:m)*total(:m))
      do i = 1, m
        ratio(chosen%index(first + i)) = total(i)
      end do
    end do
  end subroutine beta_fraction

  ! The k-th partial numerator, for k >= 2.
  elemental real(dp) function numerator(k, a, b, x)
    real(dp), intent(in) :: k, a, b, x

    numerator = ((a + (2*k + 1))*(k*((b - k)*x)))*((a + (2*k - 3))*(a + (k - 1))) &
                *((a + b + (k - 1))*x)
  end function numerator

  ! The k-th partial denominator, with gap = lambda + 1.
  elemental real(dp) function denominator(k, a, b, x, gap)
    real(dp), intent(in) :: k, a, b, x, gap

    denominator = (a + (2*k + 1))*(k*((b - k)*x)) &
                  + (a + (2*k - 1))*(k*(a + (2*k + 1)) + (a + k)*(gap + k*(2 - x)))
  end function denominator

end module ta_beta_fraction
