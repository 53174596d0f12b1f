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
  use, intrinsic :: iso_fortran_env, only: int64
  use ta_areas, only: areas
  use ta_constants, only: dp, block_size
  use ta_elementary, only: clamp, decay, rough_deviance
  use ta_incomplete_beta, only: incomplete_beta
  use ta_parts, only: parts
  use ta_point_probability, only: poisson_weights
  use ta_wide, only: wide, wide_block, get, put, exact_sum, operator(+), operator(-), &
    operator(*), operator(/)
  implicit none (type, external)
  private
  public :: mixture, mixture_tails

  ! The rounding errors of a recurrence grow with its length.
  real(dp), parameter :: longest_run = 640

  ! A run of recurrence is a multiple of so many steps.
  integer, parameter :: steps = 4, lanes = 16

  type :: mixture
    real(dp) :: a(block_size), b(block_size)
    type(wide_block) :: c, mean
  end type mixture

  ! Each starts at j. x is c/(c + b), and x_both is x (a + b).
  type :: runs
    real(dp), dimension(lanes) :: side, length, j, a, mean, x, x_both, front, height
  end type runs

contains

  ! The tails on the given sides, which should be the smaller, over j = start, start + 1, ...
  ! The slope is in log(c). It works in at.
  pure subroutine mixture_tails(n, mix, start, side, at, total)
    integer, intent(in) :: n
    type(mixture), intent(in) :: mix
    real(dp), intent(in) :: start, side(n)
    type(areas), intent(out) :: at
    type(parts), intent(out) :: total
    real(dp), parameter :: reach = 8.1_dp  ! in standard deviations
    real(dp), dimension(block_size) :: peak, low, high
    real(dp) :: rate, half, product, root, shape, narrow, least, most
    integer :: i

    do i = 1, n
      rate = mix%mean%hi(i)*(mix%c%hi(i)/(mix%c%hi(i) + mix%b(i)))
      half = (rate - (mix%a(i) - 1))/2
      product = rate*max((mix%a(i) - 1) + mix%b(i), 0.0_dp)
      root = sqrt(half**2 + product) + abs(half) + tiny(root)
      peak(i) = min(merge(root, product/root, half > 0), 2.0_dp**100)
      ! On the side where I(j) rises towards 1, the bell is only as narrow as the weights are.
      shape = mix%a(i) + peak(i) + 1
      narrow = peak(i)/(1 + (peak(i)/shape)*(mix%b(i)/(shape + mix%b(i))))
      least = merge(min(peak(i), mix%mean%hi(i)), peak(i), side(i) < 0)
      most = merge(peak(i), max(peak(i), mix%mean%hi(i)), side(i) < 0)
      low(i) = max(least - reach*sqrt(merge(least, narrow, side(i) < 0)), 0.0_dp)
      high(i) = most + reach*sqrt(merge(narrow, most, side(i) < 0)) + 9
    end do
    low(:n) = aint(low(:n)) + start
    high(:n) = low(:n) + steps*aint((high(:n) - low(:n))/steps + 1)

    call by_recurrence(n, mix, side, low, high, at, total)
    do i = 1, merge(n, 0, count(total%front(:n) == 0) > 0)
      if (total%front(i) == 0) call by_strides(mix, i, side(i), peak(i), low(i), high(i), at, total)
    end do
  end subroutine mixture_tails

  ! Gives 0 where the run is too long, or its first term too small. The runs are taken in the order
  ! of their lengths, so that none waits long for its neighbours.
  pure subroutine by_recurrence(n, mix, side, low, high, at, total)
    integer, intent(in) :: n
    type(mixture), intent(in) :: mix
    real(dp), intent(in) :: side(n), low(n), high(n)
    type(areas), intent(out) :: at
    type(parts), intent(out) :: total
    real(dp), parameter :: least = 1e-100_dp, least_factor = 1e-12_dp
    real(dp), dimension(block_size) :: j, weight, x, x_both, length
    type(wide) :: exact_x, both
    type(runs) :: r
    real(dp) :: below, above, usable
    integer :: order(block_size), idle, last, m, i, k

    j(:n) = merge(high, low, side < 0)
    call terms_at(n, mix, j, weight, total%depth, at)
    do i = 1, n
      exact_x = get(mix%c, i)/(get(mix%c, i) + mix%b(i))
      both = exact_x*exact_sum(mix%a(i), mix%b(i))
      x(i) = exact_x%hi
      x_both(i) = both%hi
      weight(i) = decay(weight(i), get(total%depth, i))
    end do
    do i = 1, n
      below = at%below(i)
      above = at%above(i)
      usable = min(weight(i) - least, at%slope(i) - least, longest_run - (high(i) - low(i)), &
                   longest_run**2 - high(i), min(x_both(i), mix%mean%hi(i)) - least_factor, &
                   1/least_factor**2 - x_both(i))
      usable = merge(1.0_dp, 0.0_dp, usable > 0)
      length(i) = (high(i) - low(i))*usable
      total%front(i) = merge(below, above, side(i) < 0)*(weight(i)*usable)
      total%height(i) = at%slope(i)*(weight(i)*usable)
      x_both(i) = clamp(x_both(i), least_factor, 1/least_factor**2)
      call put(total%depth, i, wide(0.0_dp, 0.0_dp))
    end do

    call sort(n, length, order)
    idle = count(length(:n) == 0)
    do last = n, idle + 1, -lanes
      m = min(lanes, last - idle)
      do k = 1, lanes
        i = order(last - m + min(k, m))
        r%side(k) = side(i)
        r%length(k) = length(i)
        r%j(k) = j(i)
        r%a(k) = mix%a(i)
        r%mean(k) = mix%mean%hi(i)
        r%x(k) = x(i)
        r%x_both(k) = x_both(i)
        r%front(k) = total%front(i)
        r%height(k) = total%height(i)
      end do
      call recur(r)
      total%front(order(last - m + 1:last)) = r%front(:m)
      total%height(order(last - m + 1:last)) = r%height(:m)
    end do
  end subroutine by_recurrence

  ! Orders the lengths, by counting.
  pure subroutine sort(n, length, order)
    integer, intent(in) :: n
    real(dp), intent(in) :: length(n)
    integer, intent(out) :: order(n)
    integer, parameter :: bins = 16
    integer :: bin(block_size), before(0:bins + 1), i

    bin(:n) = int(merge(1 + length*((bins - 1)/max(maxval(length), 1.0_dp)), 0.0_dp, length > 0))
    before = 0
    do i = 1, n
      before(bin(i) + 1) = before(bin(i) + 1) + 1
    end do
    do i = 1, bins
      before(i) = before(i) + before(i - 1)
    end do
    do i = 1, n
      before(bin(i)) = before(bin(i)) + 1
      order(before(bin(i))) = i
    end do
  end subroutine sort

  ! Turns the first terms of the tail and the slope into their sums. A step passes between j and
  ! j + 1, upward for an upper tail and downward for a lower. It adds slope(j)/(a + j) to I, and
  ! slope(j + 1) is that times x (a + b + j) (DLMF 8.17.20). So a step multiplies the slope by
  ! to/from and the weight by over/under, each linear in j. All is held over one divisor.
  pure subroutine recur(r)
    type(runs), intent(inout) :: r
    real(dp), dimension(lanes) :: tail, slope, divisor
    real(dp), dimension(lanes, 0:1) :: from, to, over, under
    real(dp) :: j, up, going, now_from, now_over, now_under, now_tail, now_slope, both, unit
    real(dp) :: tails, slopes, product
    integer :: i, done, k

    do i = 1, lanes
      up = (1 + r%side(i))/2
      from(i, :) = [up*r%a(i) + (1 - up)*r%x_both(i), up + (1 - up)*r%x(i)]
      to(i, :) = [(1 - up)*r%a(i) + up*r%x_both(i), (1 - up) + up*r%x(i)]
      over(i, :) = [(1 - up) + up*r%mean(i), 1 - up]
      under(i, :) = [up + (1 - up)*r%mean(i), up]
      r%j(i) = r%j(i) - (1 - up)
    end do
    tail = r%front
    slope = r%height
    divisor = 1
    tails = 0
    slopes = 0
    product = 1
    do done = 0, int(maxval(r%length)) - 1, steps
      do i = 1, lanes
        ! A run that has ended adds nothing, and takes harmless steps.
        going = merge(1.0_dp, 0.0_dp, done < r%length(i))
        j = max(r%j(i) + r%side(i)*done, merge(0.0_dp, 4.0_dp, going > 0))
        now_over = over(i, 0) + over(i, 1)*j
        now_under = under(i, 0) + under(i, 1)*j
        now_tail = tail(i)*going
        now_slope = slope(i)*going
        !GCC$ unroll 4
        do k = 1, steps
          now_from = from(i, 0) + from(i, 1)*j
          now_tail = (now_tail*now_from + now_slope)*now_over
          now_slope = (now_slope*now_over)*(to(i, 0) + to(i, 1)*j)
          both = now_from*now_under
          tails = merge(now_tail, tails*both + now_tail, k == 1)
          slopes = merge(now_slope, slopes*both + now_slope, k == 1)
          product = merge(both, product*both, k == 1)
          j = j + r%side(i)
          now_over = now_over - over(i, 1)
          now_under = now_under + under(i, 1)
        end do
        product = product*going + (1 - going)
        unit = inverse_power(divisor(i)*product)
        tail(i) = now_tail*unit
        slope(i) = now_slope*unit
        r%front(i) = (r%front(i)*product + tails)*unit
        r%height(i) = (r%height(i)*product + slopes)*unit
        divisor(i) = (divisor(i)*product)*unit
      end do
    end do
    r%front = r%front/divisor
    r%height = r%height/divisor
  end subroutine recur

  ! The power of two that brings a positive normal x between 1 and 2.
  elemental real(dp) function inverse_power(x)
    real(dp), intent(in) :: x

    inverse_power = transfer(shiftl(2046 - shiftr(transfer(x, 0_int64), 52), 52), x)
  end function inverse_power

  ! Sums the terms of element i one by one, at any depth. The first block of them reaches the peak.
  pure subroutine by_strides(mix, i, side, peak, low, high, at, total)
    type(mixture), intent(in) :: mix
    integer, intent(in) :: i
    real(dp), intent(in) :: side, peak, low, high
    type(areas), intent(out) :: at
    type(parts), intent(inout) :: total
    real(dp), parameter :: deep = 1e-30_dp
    type(mixture) :: same
    type(wide_block) :: depth
    type(wide) :: least, whole
    real(dp), dimension(block_size) :: j, weight
    real(dp) :: stride, below, above, front, shown
    integer :: terms, done, m, k

    stride = merge(aint(0.5_dp*sqrt(peak)), 1.0_dp, min(low, peak - 8.3_dp*sqrt(peak)) >= 1)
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
      if (done == 0) call put(total%depth, i, get(depth, minloc(depth%hi(:m), 1)))
      least = get(total%depth, i)
      do k = 1, m
        at%front(k) = decay(at%front(k), beyond(get(depth, k), least))
        at%height(k) = decay(at%height(k)*weight(k), beyond(get(at%depth, k), least))
      end do
      total%front(i) = total%front(i) + stride*sum(at%front(:m))
      total%height(i) = total%height(i) + stride*sum(at%height(:m))
    end do
  end subroutine by_strides

  ! depth - least. Among huge depths the low parts may be of any size, and are of no account.
  elemental type(wide) function beyond(depth, least)
    type(wide), intent(in) :: depth, least

    beyond = depth + (-least)
    beyond%hi = max(beyond%hi, -100.0_dp)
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
