! The upper tail of the gamma distribution, past its mean, from Legendre's continued fraction
!
!   1/(x - a + 1 + 1 (a - 1)/(x - a + 3 + 2 (a - 2)/(x - a + 5 + ...)))    (DLMF 8.9.2).
!
! The denominator is summed as the differences of its convergents (Steed's method), so that rounding
! does not build up. It ends after a steps if a is whole.
module ta_gamma_fraction
  use ta_constants, only: dp, block_size
  use ta_lanes, only: lanes, most_steps, selection, unless_negligible
  implicit none (type, external)
  private
  public :: gamma_fraction

contains

  ! Q(a, x) over its slope.
  pure subroutine gamma_fraction(chosen, all_a, all_x, ratio)
    type(selection), intent(in) :: chosen
    real(dp), intent(in), contiguous :: all_a(:), all_x(:)
    real(dp), intent(inout) :: ratio(block_size)
    real(dp), dimension(lanes) :: a, gap, d, term, total
    real(dp) :: k, carried
    integer :: first, m, i, step, j

    do first = 0, chosen%size - 1, lanes
      m = min(lanes, chosen%size - first)
      do i = 1, m
        a(i) = all_a(chosen%index(first + i))
        gap(i) = all_x(chosen%index(first + i)) - a(i)
        d(i) = 1/(gap(i) + 3)
        term(i) = (a(i) - 1)*d(i)
        total(i) = gap(i) + 1 + term(i)
      end do
      do step = 2, most_steps, 3
        do i = 1, m
          do j = 0, 2
            k = step + j
            carried = k*(k - a(i))*d(i)
            d(i) = 1/(gap(i) + (2*k + 1) - carried)
            term(i) = term(i)*carried*d(i)
            total(i) = total(i) + term(i)
          end do
          term(i) = unless_negligible(term(i), total(i))
        end do
        if (count(term(:m) /= 0) == 0) exit
      end do
      total(:m) = 1/total(:m)
      do i = 1, m
        ratio(chosen%index(first + i)) = total(i)
      end do
    end do
  end subroutine gamma_fraction

end module ta_gamma_fraction
