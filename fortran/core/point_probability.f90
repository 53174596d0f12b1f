! Poisson and binomial point probabilities, in the deviance form of Loader (2000):
!
!   mean**k exp(-mean)/k! = exp(-k deviance(mean/k))/(sqrt(2 pi k) Gamma*(k)).
!
! The binomial's is the beta density at p, on the shapes k + 1 and n - k + 1, over n + 1.
module ta_point_probability
  use ta_areas, only: areas, least_x, most_shape
  use ta_constants, only: dp, block_size, infinity, root_two_pi, beta, chi_square
  use ta_density, only: densities
  use ta_elementary, only: clamp, decay, deviance, log1p, log2, logarithm
  use ta_stirling, only: gamma_star
  use ta_wide, only: wide_block, get, put, operator(+), operator(*), operator(/)
  implicit none (type, external)
  private
  public :: poisson_weights, poisson_points, binomial_points

contains

  ! height exp(-depth), for a k that is 0 or from 1/2 to most_shape, and need not be whole.
  pure subroutine poisson_weights(n, k, mean, height, depth)
    integer, intent(in) :: n
    real(dp), intent(in) :: k(n)
    type(wide_block), intent(in) :: mean
    real(dp), intent(out) :: height(n)
    type(wide_block), intent(out) :: depth
    real(dp) :: safe(block_size)
    integer :: i

    safe(:n) = max(k, 0.5_dp)
    call gamma_star(n, safe, height)
    height = 1/(root_two_pi*sqrt(safe(:n))*height)
    do i = 1, n
      call put(depth, i, deviance(get(mean, i)/safe(i), (get(mean, i) + (-safe(i)))/safe(i)))
    end do
    do i = 1, n
      call put(depth, i, get(depth, i)*safe(i))
    end do
    height = merge(1.0_dp, height, k == 0)
    depth%hi(:n) = merge(mean%hi(:n), depth%hi(:n), k == 0)
    depth%lo(:n) = merge(mean%lo(:n), depth%lo(:n), k == 0)
  end subroutine poisson_weights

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
        call densities(chi_square, in_logs, 1, [2*mean(i)], [2*k(i) + 2], [1.0_dp], at, values(i))
        values(i) = merge(values(i) + log2, 2*max(values(i), 0.0_dp), in_logs)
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
