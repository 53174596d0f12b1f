! Temme's uniform expansion (1979, 1982), for the incomplete gamma and beta functions near the mean
! when the shapes are large. There the series and fractions would need ever more terms.
!
! With h = a b/(a + b), the density is exp(-h eta**2/2) f(eta) in a suitable variable eta. The
! Taylor coefficients of f depend only on the skew c = (b - a)/(a + b). The gamma function is the
! case h = a, c = 1, and a lower tail is the upper tail for -c. Integration by parts gives a
! normal tail and a power series, whose coefficients come from a backward recurrence (Temme, 1987).
! The gamma function has only one f, so a fit stands for its series, and holds at smaller shapes.
module ta_uniform_expansion
  use ta_coefficients, only: gamma_fit, gamma_fit_eta, gamma_fit_shape, uniform_order, &
    uniform_series
  use ta_constants, only: dp, block_size
  use ta_lanes, only: selection
  use ta_normal, only: mills_ratio
  implicit none (type, external)
  private
  public :: is_uniform, is_uniform_gamma, uniform_expansion

contains

  ! Whether uniform_order terms are enough: h >= 25 and |eta| <= 0.6.
  elemental logical function is_uniform(h, depth)
    real(dp), intent(in) :: h, depth

    is_uniform = min(h - 25, 0.18_dp*h - depth) >= 0
  end function is_uniform

  ! Whether the gamma function's fit holds.
  elemental logical function is_uniform_gamma(a, depth)
    real(dp), intent(in) :: a, depth

    is_uniform_gamma = min(a - gamma_fit_shape, gamma_fit_eta**2/2*a - depth) >= 0
  end function is_uniform_gamma

  ! The area of the tail that lies beyond the point, seen from the mean, over its slope.
  pure subroutine uniform_expansion(chosen, is_gamma, h, skew, depth, ratio)
    type(selection), intent(in) :: chosen
    logical, intent(in) :: is_gamma  ! so that each skew is 1 or -1
    real(dp), intent(in), contiguous :: h(:), skew(:)
    real(dp), intent(in) :: depth(block_size)  ! h eta**2/2
    real(dp), intent(inout) :: ratio(block_size)
    real(dp), dimension(block_size) :: root, c, z, series, normaliser
    integer :: i

    do i = 1, chosen%size
      root(i) = h(chosen%index(i))
      c(i) = skew(chosen%index(i))
      z(i) = depth(chosen%index(i))
    end do
    do i = 1, chosen%size
      root(i) = 1/sqrt(root(i))
      z(i) = sqrt(2*z(i))
    end do
    if (is_gamma) then
      do i = 1, chosen%size
        call expand_gamma(root(i)**2, c(i)*z(i)*root(i), series(i), normaliser(i))
        series(i) = c(i)*series(i)
      end do
    else
      do i = 1, chosen%size
        call expand_beta(root(i)**2, c(i), z(i)*root(i), series(i), normaliser(i))
      end do
    end if
    do i = 1, chosen%size
      series(i) = root(i)*(normaliser(i)*mills_ratio(z(i)) + root(i)*series(i))
    end do
    do i = 1, chosen%size
      ratio(chosen%index(i)) = series(i)
    end do
  end subroutine uniform_expansion

  elemental subroutine expand_gamma(w, eta, series, normaliser)
    real(dp), intent(in) :: w, eta
    real(dp), intent(out) :: series, normaliser
    real(dp) :: next, after
    integer :: n

    series = 0
    next = 0
    after = 0
    !GCC$ unroll 32
    do n = ubound(gamma_fit, 1), 1, -1
      call take_term(n, gamma_fit(n), w, eta, series, next, after)
    end do
    normaliser = gamma_fit(0) + w*after
  end subroutine expand_gamma

  elemental subroutine expand_beta(w, c, eta, series, normaliser)
    real(dp), intent(in) :: w, c, eta
    real(dp), intent(out) :: series, normaliser
    real(dp) :: f, next, after
    integer :: n, k, row, last

    series = 0
    next = 0
    after = 0
    !GCC$ unroll 32
    do n = uniform_order, 1, -1
      row = (n + 1)**2/4
      last = n/2
      f = uniform_series(row + last)
      !GCC$ unroll 16
      do k = last - 1, 0, -1
        f = f*(c*c) + uniform_series(row + k)
      end do
      call take_term(n, merge(f*c, f, mod(n, 2) == 1), w, eta, series, next, after)
    end do
    normaliser = 1 + w*after
  end subroutine expand_beta

  ! One step down in solving f = normaliser + eta series - w series' for a polynomial. It takes
  ! coefficient n of f, and next and after are coefficients n and n + 1 of the series.
  pure subroutine take_term(n, f, w, eta, series, next, after)
    integer, intent(in) :: n
    real(dp), intent(in) :: f, w, eta
    real(dp), intent(inout) :: series, next, after
    real(dp) :: this

    this = f + ((n + 1)*w)*after
    series = series*eta + this
    after = next
    next = this
  end subroutine take_term

end module ta_uniform_expansion
