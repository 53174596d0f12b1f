! Poisson and binomial point probabilities, in the deviance form of Loader (2000):
!
!   mean**k exp(-mean)/k! = exp(-k deviance(mean/k))/(sqrt(2 pi k) Gamma*(k)).
!
! The binomial's is the beta density at p, on the shapes k + 1 and n - k + 1, over n + 1. The gamma
! density is the Poisson's at the mean x and the count a, times a/x.
module ta_point_probability
  use ta_areas, only: areas, least_shape, most_shape, least_x, most_x
  use ta_constants, only: dp, block_size, infinity, root_two_pi, beta, chi_square
  use ta_density, only: densities, divide_slopes
  use ta_depths, only: gamma_depths
  use ta_elementary, only: clamp, decay, log1p, log2, logarithm
  use ta_stirling, only: over_gamma_star
  use ta_wide, only: wide_block, get, put, operator(+)
  implicit none (type, external)
  private
  public :: poisson_weights, gamma_densities, poisson_points, binomial_points

contains

  ! height exp(-depth), for a k that is 0 or within the limits of a shape, and need not be whole.
  pure subroutine poisson_weights(n, k, mean, height, depth)
    integer, intent(in) :: n
    real(dp), intent(in) :: k(n)
    type(wide_block), intent(in) :: mean
    real(dp), intent(out) :: height(n)
    type(wide_block), intent(out) :: depth
    real(dp) :: safe(block_size)
    type(wide_block) :: gap
    integer :: i

    safe(:n) = merge(k, 1.0_dp, k > 0)
    call over_gamma_star(n, safe, height)
    height = height/(root_two_pi*sqrt(safe(:n)))
    do i = 1, n
      call put(gap, i, get(mean, i) + (-safe(i)))
    end do
    call gamma_depths(n, safe, mean, gap, depth)
    height = merge(1.0_dp, height, k == 0)
    depth%hi(:n) = merge(mean%hi(:n), depth%hi(:n), k == 0)
    depth%lo(:n) = merge(mean%lo(:n), depth%lo(:n), k == 0)
  end subroutine poisson_weights

  pure subroutine gamma_densities(in_logs, n, x, a, at, values)
    logical, intent(in) :: in_logs
    integer, intent(in) :: n
    real(dp), intent(in) :: x(n), a(n)
    type(areas), intent(out) :: at
    real(dp), intent(out) :: values(n)
    real(dp) :: shape(block_size)
    type(wide_block) :: point
    integer :: i

    shape(:n) = clamp(a, least_shape, most_shape)
    point%hi(:n) = clamp(x, least_x, most_x)
    point%lo(:n) = 0
    call poisson_weights(n, shape, point, at%height, at%depth)
    at%height(:n) = at%height(:n)*shape(:n)
    call divide_slopes(in_logs, n, at, point%hi, 0.0_dp, values)
    do i = 1, merge(n, 0, count(shape(:n) /= a) + count(point%hi(:n) /= x) > 0)
      if (shape(i) == a(i) .and. point%hi(i) == x(i)) cycle
      call extreme_gamma_density(in_logs, x(i), a(i), at, values(i))
    end do
  end subroutine gamma_densities

  ! From chi-square. Where doubling would overflow only the log is left, and that is proportional to
  ! x and the shape together.
  pure subroutine extreme_gamma_density(in_logs, x, a, at, value)
    logical, intent(in) :: in_logs
    real(dp), intent(in) :: x, a
    type(areas), intent(out) :: at
    real(dp), intent(out) :: value
    real(dp) :: factor, found(1)

    factor = merge(1.0_dp, 2.0_dp, abs(x) > huge(x)/2)
    call densities(chi_square, in_logs, 1, [factor*x], [factor*a], [1.0_dp], at, found)
    if (in_logs) then
      value = found(1)*(2/factor) + log2
    else
      value = 2*merge(found(1), infinity, found(1) <= huge(x)/2)
    end if
  end subroutine extreme_gamma_density

  pure subroutine poisson_points(in_logs, n, k, mean, at, values)
    logical, intent(in) :: in_logs
    integer, intent(in) :: n
    real(dp), intent(in) :: k(n), mean(n)
    type(areas), intent(out) :: at
    real(dp), intent(out) :: values(n)
    real(dp) :: whole(block_size)
    type(wide_block) :: safe
    integer :: i

    whole(:n) = aint(clamp(k, 0.0_dp, most_shape))
    safe%hi(:n) = max(mean, least_x)
    safe%lo(:n) = 0
    call poisson_weights(n, whole, safe, at%height, at%depth)
    if (in_logs) then
      values = (logarithm(at%height(:n)) - at%depth%lo(:n)) - at%depth%hi(:n)
    else
      do i = 1, n
        values(i) = decay(at%height(i), get(at%depth, i))
      end do
    end if

    if (count(whole(:n) /= k) + count(safe%hi(:n) /= mean) == 0) return
    do i = 1, n
      if (k(i) < 0 .or. k(i) > huge(k)/4 .or. aint(k(i)) /= k(i)) then
        values(i) = merge(-infinity, 0.0_dp, in_logs)
      else if (k(i) == 0) then
        values(i) = merge(0 - mean(i), values(i), in_logs)
      else if (whole(i) /= k(i) .or. safe%hi(i) /= mean(i)) then
        call extreme_gamma_density(in_logs, mean(i), k(i) + 1, at, values(i))
      end if
    end do
  end subroutine poisson_points

  pure subroutine binomial_points(in_logs, n, k, trials, p, at, values)
    logical, intent(in) :: in_logs
    integer, intent(in) :: n
    real(dp), intent(in) :: k(n), trials(n), p(n)
    type(areas), intent(out) :: at
    real(dp), intent(out) :: values(n)
    real(dp), dimension(block_size) :: whole, a, b
    real(dp) :: other
    integer :: i

    whole(:n) = aint(clamp(k, 0.0_dp, trials))
    a(:n) = whole(:n) + 1
    b(:n) = (trials - whole(:n)) + 1
    call densities(beta, in_logs, n, p, a, b, at, values)
    if (in_logs) then
      values = values - log1p(trials)
    else
      values = values/(trials + 1)
    end if

    if (count(whole(:n) /= k) + count(min(a(:n), b(:n)) == 1) == 0) return
    do i = 1, n
      ! A probability near 1 is a power of p or 1 - p, and only so does its log keep its digits.
      other = merge(p(i), 1 - p(i), k(i) == 0)
      if (whole(i) /= k(i)) then
        values(i) = merge(-infinity, 0.0_dp, in_logs)
      else if (min(a(i), b(i)) == 1 .and. trials(i)*other < 0.5_dp) then
        values(i) = 0 + trials(i)*log1p(-min(other, 0.5_dp))
        if (.not. in_logs) values(i) = exp(values(i))
      end if
    end do
  end subroutine binomial_points

end module ta_point_probability
