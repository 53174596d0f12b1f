! A Poisson mixture of beta distributions, of which all the non-central ones are made:
!
!   tail = sum over j of mean**j exp(-mean)/j! I(j),
!
! where I(j) is one tail of the beta distribution with shapes a + j and b, at the odds c/b.
!
! The terms form a bell about a peak that a quadratic gives, and its variance lies between peak/2
! and peak. So the terms that count are known in advance (after Benton and Krishnamoorthy, 2003).
! A short run of them is summed by recurrence, in the direction in which I(j) grows, so that nothing
! is subtracted. In a long run every so many stand for their neighbours: a sum over a wide bell is
! its integral, and so is the trapezoidal rule. About 40 terms then serve at any mean.
module ta_mixture
  use ta_areas, only: areas
  use ta_constants, only: dp, block_size
  use ta_elementary, only: clamp, decay, rough_deviance
  use ta_incomplete_beta, only: incomplete_beta
  use ta_lanes, only: lanes
  use ta_parts, only: parts, add_parts
  use ta_point_probability, only: poisson_weights
  use ta_wide, only: wide, wide_block, get, put, exact_sum, operator(+), operator(-), &
    operator(*), operator(/)
  implicit none (type, external)
  private
  public :: mixture, mixture_tails

  ! The rounding errors of a recurrence grow with its length.
  real(dp), parameter :: longest_run = 400

  type :: mixture
    real(dp) :: a(block_size), b(block_size)
    type(wide_block) :: c, mean
  end type mixture

contains

  ! The tails on the given sides, which should be the smaller, over j = start, start + 1, ...
  ! The slope is in log(c). It works in at.
  pure subroutine mixture_tails(n, mix, start, side, at, total)
    integer, intent(in) :: n
    type(mixture), intent(in) :: mix
    real(dp), intent(in) :: start, side(n)
    type(areas), intent(out) :: at
    type(parts), intent(out) :: total
    real(dp), dimension(block_size) :: peak, low, high
    real(dp) :: rate, half, product, root, least, most
    integer :: i

    do i = 1, n
      rate = mix%mean%hi(i)*(mix%c%hi(i)/(mix%c%hi(i) + mix%b(i)))
      half = (rate - (mix%a(i) - 1))/2
      product = rate*max((mix%a(i) - 1) + mix%b(i), 0.0_dp)
      root = sqrt(half**2 + product) + abs(half) + tiny(root)
      peak(i) = min(merge(root, product/root, half > 0), 2.0_dp**100)
      least = merge(min(peak(i), mix%mean%hi(i)), peak(i), side(i) < 0)
      most = merge(peak(i), max(peak(i), mix%mean%hi(i)), side(i) < 0)
      low(i) = max(least - 8.3_dp*sqrt(least), 0.0_dp)
      high(i) = most + 8.3_dp*sqrt(most) + 11
    end do
    low(:n) = aint(low(:n)) + start
    high(:n) = aint(high(:n)) + start

    call by_recurrence(n, mix, side, low, high, at, total)
    do i = 1, merge(n, 0, count(total%front(:n) == 0) > 0)
      if (total%front(i) == 0) call by_strides(mix, i, side(i), peak(i), low(i), high(i), at, total)
    end do
  end subroutine mixture_tails

  ! Gives 0 where the run is too long, or its first term too small.
  pure subroutine by_recurrence(n, mix, side, low, high, at, total)
    integer, intent(in) :: n
    type(mixture), intent(in) :: mix
    real(dp), intent(in) :: side(n), low(n), high(n)
    type(areas), intent(out) :: at
    type(parts), intent(out) :: total
    real(dp), parameter :: least = 1e-140_dp
    real(dp), dimension(block_size) :: j, weight, tail, x, x_both, terms
    type(wide) :: exact_x, both
    real(dp) :: below, above, usable
    integer :: i, first

    j(:n) = merge(high, low, side < 0)
    call terms_at(n, mix, j, weight, total%depth, at)
    do i = 1, n
      weight(i) = decay(weight(i), get(total%depth, i))
      below = at%below(i)
      above = at%above(i)
      tail(i) = merge(below, above, side(i) < 0)
      terms(i) = high(i) - low(i) + 1
      usable = merge(1.0_dp, 0.0_dp, min(weight(i) - least, at%slope(i) - least, &
                                         longest_run - terms(i), longest_run**2 - high(i)) > 0)
      terms(i) = terms(i)*usable
      weight(i) = weight(i)*usable
    end do
    do i = 1, n
      exact_x = get(mix%c, i)/(get(mix%c, i) + mix%b(i))
      both = exact_x*exact_sum(mix%a(i), mix%b(i))
      x(i) = max(exact_x%hi, least**2)
      x_both(i) = max(both%hi, least**2)
      j(i) = j(i) + min(side(i), 0.0_dp)
      call put(total%depth, i, wide(0.0_dp, 0.0_dp))
    end do
    do first = 1, n, lanes
      call recur(min(lanes, n - first + 1), side(first), terms(first), mix%a(first), x(first), &
                 x_both(first), mix%mean%hi(first), j(first), weight(first), tail(first), &
                 at%slope(first), total%front(first), total%height(first))
    end do
  end subroutine by_recurrence

  ! A step passes between j and j + 1, upward for an upper tail and downward for a lower. It adds
  ! slope(j)/(a + j) to the tail, and slope(j + 1) is that times x (a + b + j) (DLMF 8.17.20).
  pure subroutine recur(n, side, terms, a, x, x_both, mean, j, weight, tail, slope, front, height)
    integer, intent(in) :: n
    real(dp), intent(in), dimension(n) :: side, terms, a, x, x_both, mean
    real(dp), intent(inout), dimension(n) :: j, weight, tail, slope
    real(dp), intent(out), dimension(n) :: front, height
    real(dp) :: here, shape, rise, going, over, change
    integer :: i, step, k

    front = 0
    height = 0
    do step = 0, int(maxval(terms)) - 1, 2
      do i = 1, n
        !GCC$ unroll 2
        do k = 1, 2
          front(i) = front(i) + weight(i)*tail(i)
          height(i) = height(i) + weight(i)*slope(i)
          here = max(j(i) + side(i)*(step + k - 1), 0.0_dp)
          shape = a(i) + here
          rise = x_both(i) + x(i)*here
          going = merge(1.0_dp, 0.0_dp, step + k < terms(i))
          change = (going*slope(i))/merge(shape, rise, side(i) > 0)
          tail(i) = tail(i) + change
          slope(i) = change*merge(rise, shape, side(i) > 0)
          over = merge(mean(i), here + 1, side(i) > 0)
          weight(i) = (weight(i)*(going*over))/merge(here + 1, mean(i), side(i) > 0)
        end do
      end do
    end do
  end subroutine recur

  ! Sums the terms of element i one by one, at any depth.
  pure subroutine by_strides(mix, i, side, peak, low, high, at, total)
    type(mixture), intent(in) :: mix
    integer, intent(in) :: i
    real(dp), intent(in) :: side, peak, low, high
    type(areas), intent(out) :: at
    type(parts), intent(inout) :: total
    real(dp), parameter :: deep = 1e-30_dp
    type(mixture) :: same
    type(parts) :: some
    type(wide_block) :: depth
    type(wide) :: least, whole
    real(dp), dimension(block_size) :: j, weight
    real(dp) :: stride, below, above, front, shown
    integer :: terms, done, m, k

    stride = merge(aint(0.5_dp*sqrt(peak)), 1.0_dp, low >= 1)
    terms = 8*ceiling(clamp((high - low)/stride + 1, 1.0_dp, 256.0_dp)/8)
    same%a = mix%a(i)
    same%b = mix%b(i)
    same%c = wide_block(mix%c%hi(i), mix%c%lo(i))
    same%mean = wide_block(mix%mean%hi(i), mix%mean%lo(i))
    do done = 0, terms - 1, block_size
      m = min(block_size, terms - done)
      do k = 1, m
        j(k) = low + stride*(done + k - 1)
      end do
      call terms_at(m, same, j, weight, depth, at)
      do k = 1, m
        below = at%below(k)
        above = at%above(k)
        front = at%front(k)
        shown = merge(below, above, side < 0)
        whole = get(depth, k) + get(at%depth, k)
        call put(at%depth, k, whole)
        at%front(k) = merge(front, shown, shown < deep)*weight(k)
        depth%hi(k) = merge(whole%hi, depth%hi(k), shown < deep)
        depth%lo(k) = merge(whole%lo, depth%lo(k), shown < deep)
      end do
      least = get(depth, minloc(depth%hi(:m), 1))
      do k = 1, m
        some%front(k) = decay(at%front(k), beyond(get(depth, k), least))
        some%height(k) = decay(at%height(k)*weight(k), beyond(get(at%depth, k), least))
      end do
      some%front(1) = stride*sum(some%front(:m))
      some%height(1) = stride*sum(some%height(:m))
      call put(some%depth, 1, least)
      if (done == 0) call put(total%depth, i, least)
      call add_parts(1, some, i - 1, total)
    end do
  end subroutine by_strides

  ! depth - least. Among huge depths the low parts may be of any size, and are of no account.
  elemental type(wide) function beyond(depth, least)
    type(wide), intent(in) :: depth, least

    beyond = depth + (-least)
    beyond%hi = max(beyond%hi, -1.0_dp)
  end function beyond

  ! The Poisson weights and the beta areas at j. The shape a + j is rounded but the F statistic is
  ! not. That changes a depth in its last place, which the weight makes good.
  pure subroutine terms_at(n, mix, j, weight, depth, at)
    integer, intent(in) :: n
    type(mixture), intent(in) :: mix
    real(dp), intent(in) :: j(n)
    real(dp), intent(out) :: weight(n)
    type(wide_block), intent(out) :: depth
    type(areas), intent(out) :: at
    real(dp) :: lost(block_size), r
    type(wide) :: shape, f
    integer :: i

    do i = 1, n
      shape = exact_sum(mix%a(i), j(i))
      f = get(mix%c, i)/shape
      r = (shape%hi + mix%b(i))/(mix%c%hi(i) + mix%b(i))
      lost(i) = shape%lo*rough_deviance(f%hi*r, f%hi*r - 1)
      weight(i) = shape%hi
      call put(depth, i, f)
    end do
    call incomplete_beta(n, weight, mix%b, depth, at)
    call poisson_weights(n, j, mix%mean, weight, depth)
    weight = weight*(1 - clamp(lost(:n), -1e-12_dp, 1e-12_dp))
  end subroutine terms_at

end module ta_mixture
