! The upper tail of the gamma distribution, past its mean, from Legendre's continued fraction
!
!   1/(x - a + 1 + 1 (a - 1)/(x - a + 3 + 2 (a - 2)/(x - a + 5 + ...)))    (DLMF 8.9.2).
!
! It ends after a steps if a is whole.
module ta_gamma_fraction
  use, intrinsic :: iso_fortran_env, only: int64
  use ta_constants, only: dp, block_size
  use ta_fraction, only: four_steps
  use ta_lanes, only: lanes, most_steps, note_term, selection
  implicit none (type, external)
  private
  public :: gamma_fraction

contains

  ! Q(a, x) over its slope.
  pure subroutine gamma_fraction(chosen, all_a, all_x, ratio)
    type(selection), intent(in) :: chosen
    real(dp), intent(in), contiguous :: all_a(:), all_x(:)
    real(dp), intent(inout) :: ratio(block_size)
    real(dp), dimension(lanes) :: a, unit, carried, next, total
    real(dp) :: k, d(4), n(4)
    integer(int64) :: open
    integer :: first, m, i, step, j

    do first = 0, chosen%size - 1, lanes
      m = min(lanes, chosen%size - first)
      open = 0
      do i = 1, m
        a(i) = all_a(chosen%index(first + i))
        total(i) = all_x(chosen%index(first + i)) - a(i)
      end do
      do i = 1, m
        unit(i) = 1/(total(i) + 3)
        next(i) = (a(i) - 1)*unit(i)
        total(i) = total(i) + 1 + next(i)
        carried(i) = (2*(a(i) - 2)*unit(i)**2)
        next(i) = next(i)*carried(i)
        call note_term(next(i), open)
      end do
      do step = 1, most_steps, 4
        if (open == 0) exit
        open = 0
        do i = 1, m
          do j = 1, 4
            k = step + j
            d(j) = 1 + (2*k - 2)*unit(i)
            n(j) = (k + 1)*(a(i) - (k + 1))*unit(i)**2
          end do
          call four_steps(d, n, carried(i), next(i), total(i))
          call note_term(next(i), open)
        end do
      end do
      total(:m) = 1/total(:m)
      do i = 1, m
        ratio(chosen%index(first + i)) = total(i)
      end do
    end do
  end subroutine gamma_fraction

end module ta_gamma_fraction
