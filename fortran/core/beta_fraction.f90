! The lower tail of the beta distribution, up to a little past its mean, from the continued fraction
! of DiDonato and Morris (1992, equation 40) with its denominators cleared.
!
! It is written in lambda = a - (a + b) x, which the caller knows to full precision, so nothing
! cancels when a is large. It ends after b steps if b is whole. With gap = lambda + 1, it is
! (a + 1)/a over gap + n(1)/(d(1) + n(2)/(d(2) + ...)), where
!
!   d(k) = (a + 2 k + 1) k (b - k) x + (a + 2 k - 1) (k (a + 2 k + 1) + (a + k) (gap + k (2 - x))),
!   n(k) = (a + 2 k + 1) k (b - k) x**2 (a + b + k - 1) (a + k - 1) (a + 2 k - 3),
!
! and n(1) lacks the last two factors. Both are multiplied out, into powers of k - 1 and k - 2.
module ta_beta_fraction
  use, intrinsic :: iso_fortran_env, only: int64
  use ta_constants, only: dp, block_size
  use ta_fraction, only: four_steps
  use ta_lanes, only: lanes, most_steps, note_term, selection
  implicit none (type, external)
  private
  public :: beta_fraction

contains

  ! I(x; a, b) over its slope, for lambda >= -1/2.
  pure subroutine beta_fraction(chosen, all_a, all_b, all_x, all_lambda, ratio)
    type(selection), intent(in) :: chosen
    real(dp), intent(in), dimension(block_size) :: all_a, all_b, all_x, all_lambda
    real(dp), intent(inout) :: ratio(block_size)
    real(dp), dimension(lanes) :: a, b, x, gap, carried, next, total
    real(dp) :: cubic(lanes, 3), quartic(lanes, 0:4), k, d(4), n(4)
    integer(int64) :: open
    integer :: first, m, i, step, j

    do first = 0, chosen%size - 1, lanes
      m = min(lanes, chosen%size - first)
      open = 0
      ! A block that is chosen whole, as in a far tail, is taken without its index.
      if (chosen%distinct == block_size) then
        do i = 1, lanes
          call take(first + i, a(i), b(i), x(i), gap(i))
        end do
      else
        do i = 1, m
          call take(chosen%index(first + i), a(i), b(i), x(i), gap(i))
        end do
      end if
      do i = 1, m
        call multiply_out(a(i), b(i), x(i), gap(i), cubic(i, :), quartic(i, :), next(i))
        total(i) = gap(i) + next(i)
        carried(i) = (2*(b(i) - 2)*quartic(i, 0))
        next(i) = next(i)*carried(i)
        call note_term(next(i), open)
      end do
      do step = 0, most_steps, 4
        if (open == 0) exit
        open = 0
        do i = 1, m
          do j = 1, 4
            k = step + j
            d(j) = 1 + k*(cubic(i, 1) + k*(cubic(i, 2) + k*cubic(i, 3)))
            n(j) = quartic(i, 1) + k*(quartic(i, 2) + k*(quartic(i, 3) + k*quartic(i, 4)))
            n(j) = (k + 2)*(b(i) - (k + 2))*(quartic(i, 0) + k*n(j))
          end do
          call four_steps(d, n, carried(i), next(i), total(i))
          call note_term(next(i), open)
        end do
      end do
      total(:m) = (a(:m) + 1)/(a(:m)*total(:m))
      if (chosen%distinct == block_size) then
        ratio(first + 1:first + lanes) = total
      else
        do i = 1, m
          ratio(chosen%index(first + i)) = total(i)
        end do
      end if
    end do

  contains

    pure subroutine take(j, a, b, x, gap)
      integer, intent(in) :: j
      real(dp), intent(out) :: a, b, x, gap

      a = all_a(j)
      b = all_b(j)
      x = all_x(j)
      gap = all_lambda(j) + 1
    end subroutine take

  end subroutine beta_fraction

  ! The coefficients of d(k)/d(1) and of n(k)/(k (b - k) d(1)**2), and the term n(1)/d(1).
  pure subroutine multiply_out(a, b, x, gap, cubic, quartic, term)
    real(dp), intent(in) :: a, b, x, gap
    real(dp), intent(out) :: cubic(:), quartic(0:), term
    real(dp) :: a1, a3, bx, g, p(0:2), q(0:1), unit

    ! In powers of k - 1, the last bracket of d(k) is p, and k (b - k) x is [bx, bx - x, -x].
    a1 = a + 1
    a3 = a + 3
    bx = (b - 1)*x
    g = gap + (2 - x)
    p = [a3 + a1*g, (a + 5) + g + a1*(2 - x), 4 - x]
    unit = 1/(a1*p(0) + a3*bx)
    cubic(1) = a1*p(1) + (a3*(bx - x) + 2*(p(0) + bx))
    cubic(2) = a1*p(2) + (2*(p(1) + (bx - x)) - a3*x)
    cubic(3) = 8 - 4*x
    cubic(:3) = (cubic(:3)*unit)
    term = a3*((a + b)*x)*bx*unit

    p = [(a + 5)*a1, 4*a3, 4.0_dp]*(x*unit)
    q = [a1*(a1 + b), 2*a1 + b]
    quartic(0) = p(0)*q(0)
    quartic(1) = p(0)*q(1) + p(1)*q(0)
    quartic(2) = p(1)*q(1) + (p(2)*q(0) + p(0))
    quartic(3) = p(2)*q(1) + p(1)
    quartic(4) = p(2)
    quartic(:4) = (quartic(:4)*(x*unit))
  end subroutine multiply_out

end module ta_beta_fraction
