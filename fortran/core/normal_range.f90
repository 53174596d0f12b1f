! The density of the range w of k normal values. With y for the middle of the range, and D for the
! normal area from y - w/2 to y + w/2, it is
!
!   k (k - 1)/pi exp(-w**2/4) * integral from 0 to infinity of exp(-y**2) D**(k - 2) dy.
!
! The integrand is even and log-concave, so the midpoint rule converges geometrically.
module ta_normal_range
  use ta_constants, only: dp, block_size, pi, root_two_pi
  use ta_elementary, only: exponential, log_near, logarithm
  use ta_normal, only: mills_ratio
  implicit none (type, external)
  private
  public :: log_range_densities

  ! Where the log of the integrand has fallen by this much, the rest is below rounding.
  real(dp), parameter :: fall = 34

contains

  ! The log of w times the density, for w from 2**-500 to 200.
  pure subroutine log_range_densities(n, k, w, values)
    integer, intent(in) :: n
    real(dp), intent(in) :: k, w(n)
    real(dp), intent(out) :: values(n)
    real(dp), dimension(block_size) :: y, top, cover, reach, total
    real(dp) :: share
    integer :: nodes, i, j

    y(:n) = 0
    call log_covers(n, w, y, top)

    ! The curvature of log(D) is least at y = 0, which bounds the reach. Bisection shortens it.
    do i = 1, n
      share = exponential(-w(i)**2/8 - top(i))*max(w(i), 1.0_dp)/root_two_pi
      reach(i) = sqrt(fall/(1 + (k - 2)*share/2))
      total(i) = reach(i)
    end do
    do j = 1, merge(4, 0, k > 8)
      total(:n) = total(:n)/2
      y(:n) = reach(:n) - total(:n)*0.6_dp
      call log_covers(n, w, y, cover)
      reach(:n) = merge(y(:n), reach(:n), y(:n)**2 + (k - 2)*(top(:n) - cover(:n)) > fall)
    end do

    nodes = 15 + int(6*log(k - 1))
    total(:n) = 0
    do j = 1, nodes
      y(:n) = reach(:n)*((j - 0.5_dp)/nodes)
      call log_covers(n, w, y, cover)
      total(:n) = total(:n) + exponential((k - 2)*min(cover(:n) - top(:n), 1.0_dp/k) - y(:n)**2)
    end do
    do i = 1, n
      values(i) = logarithm(total(i)*reach(i)*(k*(k - 1)/(pi*nodes))*w(i)) - w(i)**2/4 &
                  + (k - 2)*(top(i) + logarithm(min(w(i), 1.0_dp)))
    end do
  end subroutine log_range_densities

  ! log(D/min(w, 1)), for 0 <= y <= 6.
  pure subroutine log_covers(n, w, y, cover)
    integer, intent(in) :: n
    real(dp), intent(in) :: w(n), y(n)
    real(dp), intent(out) :: cover(n)
    real(dp) :: half, far, near, lack, even, odd, total
    integer :: narrow, i, j

    narrow = count(w < 1)
    do i = 1, merge(n, 0, narrow < n)
      half = max(w(i), 1.0_dp)/2
      far = upper_area(half + y(i))
      near = upper_area(abs(half - y(i)))
      lack = merge(near + far, 1 - (near - far), y(i) < half)
      cover(i) = log_near(merge(1 - lack, near - far, y(i) < half), -lack)
    end do

    ! The two areas would cancel, so the density is expanded about y, in Hermite's polynomials. Each
    ! is held times (w/2)**degree/degree!.
    do i = 1, merge(n, 0, narrow > 0)
      half = min(w(i), 1.0_dp)/2
      even = 1
      odd = 0
      total = 0
      !GCC$ unroll 10
      do j = 1, 10
        odd = (half*y(i)*even - half**2*odd)*(1.0_dp/(2*j - 1))
        even = (half*y(i)*odd - half**2*even)*(1.0_dp/(2*j))
        total = total + even*(1.0_dp/(2*j + 1))
      end do
      total = log_near(1 + total, total) - (y(i)**2/2 + log(root_two_pi))
      cover(i) = merge(total, cover(i), w(i) < 1)
    end do
  end subroutine log_covers

  elemental real(dp) function upper_area(z)
    real(dp), intent(in) :: z

    upper_area = exponential(-min(z*z/2, 600.0_dp))*mills_ratio(z)*(1/root_two_pi)
  end function upper_area

end module ta_normal_range
