! The lower tail of the gamma distribution, up to a little past its mean, from the series
!
!   1/a + x/(a (a + 1)) + x**2/(a (a + 1) (a + 2)) + ...                   (DLMF 8.7.1).
!
! Every term is positive. Four terms share one division.
module ta_gamma_series
  use, intrinsic :: iso_fortran_env, only: int64
  use ta_constants, only: dp, block_size
  use ta_lanes, only: lanes, most_steps, note_term, selection, unless_negligible
  implicit none (type, external)
  private
  public :: gamma_series

contains

  ! P(a, x) over its slope.
  pure subroutine gamma_series(chosen, all_a, all_x, ratio)
    type(selection), intent(in) :: chosen
    real(dp), intent(in), contiguous :: all_a(:), all_x(:)
    real(dp), intent(inout) :: ratio(block_size)
    real(dp), dimension(lanes) :: a, x, term, total
    real(dp) :: divisor, terms
    integer(int64) :: open
    integer :: first, m, i, k, j

    do first = 0, chosen%size - 1, lanes
      m = min(lanes, chosen%size - first)
      do i = 1, m
        a(i) = all_a(chosen%index(first + i))
        x(i) = all_x(chosen%index(first + i))
        term(i) = 1/a(i)
        total(i) = term(i)
      end do
      do k = 0, most_steps, 4
        open = 0
        do i = 1, m
          divisor = a(i) + (k + 4)
          terms = divisor + x(i)
          do j = 3, 2, -1
            divisor = divisor*(a(i) + (k + j))
            terms = divisor + x(i)*terms
          end do
          term(i) = term(i)*(x(i)/(divisor*(a(i) + (k + 1))))
          total(i) = total(i) + term(i)*terms
          term(i) = unless_negligible(term(i)*x(i)**3, total(i))
          call note_term(term(i), open)
        end do
        if (open == 0) exit
      end do
      do i = 1, m
        ratio(chosen%index(first + i)) = total(i)
      end do
    end do
  end subroutine gamma_series

end module ta_gamma_series
