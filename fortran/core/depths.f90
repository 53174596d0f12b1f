! The depths of the gamma and beta densities, in wide numbers.
!
! Each needs the log of a ratio, which is written as 2**k (1 + s)/(1 - s). The log is then
! k log(2) + 2 s and a small remainder. Short loops let the processor overlap their turns.
module ta_depths
  use ta_constants, only: dp, block_size
  use ta_elementary, only: binary_exponent, log_remainder, log2_hi, log2_lo, power_of_two
  use ta_wide, only: wide, wide_block, get, put, exact_sum, head, loose_product, &
    loose_quotient, ordered_sum, operator(+), operator(*)
  implicit none (type, external)
  private
  public :: beta_depths, gamma_depths

contains

  ! d - a log(x/a), given d = x - a too, for a quotient that is a normal number.
  ! If k is 0, then d - 2 a s is d s, in which nothing cancels.
  pure subroutine gamma_depths(n, a, x, d, depth)
    integer, intent(in) :: n
    real(dp), intent(in) :: a(n)
    type(wide_block), intent(in) :: x, d
    type(wide_block), intent(inout) :: depth
    real(dp) :: k(block_size), rest(block_size), m, c, twice
    type(wide_block) :: s
    type(wide) :: top, total, gap, w
    integer :: i

    do i = 1, n
      k(i) = binary_exponent(x%hi(i)/a(i))
    end do
    do i = 1, n
      m = a(i)*power_of_two(k(i))
      top = if_unscaled(k(i), get(d, i), wide(x%hi(i) - m, x%lo(i)))
      total = ordered_sum(2*m, top%hi)
      top = loose_quotient(top, wide(total%hi, total%lo + top%lo), top%hi, total%hi)
      call put(s, i, wide(top%hi, (top%lo)))
    end do
    do i = 1, n
      rest(i) = (a(i)*log_rest(k(i), get(s, i)))
    end do
    do i = 1, n
      gap = get(d, i)
      c = -a(i)
      c = merge(gap%hi, c, k(i) == 0)
      twice = merge(1.0_dp, 2.0_dp, k(i) == 0)
      w = log_start(k(i), twice, get(s, i))
      total = exact_sum((twice - 1)*gap%hi, head(c)*w%hi)
      total%lo = (total%lo + gap%lo*merge(w%hi, 1.0_dp, k(i) == 0)) + (c - head(c))*w%hi
      call put(depth, i, ordered_sum(total%hi, total%lo + (c*w%lo - rest(i))))
    end do
  end subroutine gamma_depths

  ! -a log(f S/T) - b log(S/T), where S = a + b and T = a f + b, for the F statistic f. The two
  ! ratios are those of x and y to their means.
  pure subroutine beta_depths(n, a, b, f, depth)
    integer, intent(in) :: n
    real(dp), intent(in) :: a(n), b(n)
    type(wide_block), intent(in) :: f
    type(wide_block), intent(out) :: depth
    real(dp), parameter :: near = 0.25_dp  ! within which both k are 0
    real(dp) :: k_x(block_size), k_y(block_size), rest(block_size), inverse
    type(wide_block) :: t, s_x, s_y
    type(wide) :: both, change, u, v
    integer :: i

    do i = 1, n
      u = loose_product(f%hi(i), a(i), f%lo(i)*a(i))
      v = exact_sum(u%hi, b(i))
      call put(t, i, ordered_sum(v%hi, v%lo + u%lo))
      inverse = 1/(f%hi(i)*a(i) + b(i))
      k_x(i) = binary_exponent(f%hi(i)*((a(i) + b(i))*inverse))
      k_y(i) = binary_exponent((a(i) + b(i))*inverse)
    end do

    ! f S - T is b (f - 1), and S - T is -a (f - 1).
    do i = 1, n
      both = exact_sum(a(i), b(i))
      change = get(f, i) + (-1.0_dp)
      u = loose_product(f%hi(i), both%hi, f%lo(i)*both%hi + f%hi(i)*both%lo)
      v = loose_product(change%hi, -a(i), -change%lo*a(i))
      call put(s_y, i, excess(k_y(i), both, get(t, i), v))
      v = loose_product(change%hi, b(i), change%lo*b(i))
      call put(s_x, i, excess(k_x(i), u, get(t, i), v))
    end do
    do i = 1, n
      call put(s_x, i, over_sum(get(s_x, i), get(t, i)))
      call put(s_y, i, over_sum(get(s_y, i), get(t, i)))
    end do
    do i = 1, n
      rest(i) = (a(i)*log_rest(k_x(i), get(s_x, i)))
    end do
    do i = 1, n
      rest(i) = rest(i) + b(i)*log_rest(k_y(i), get(s_y, i))
    end do
    do i = 1, n
      u = log_start(k_x(i), 2.0_dp, get(s_x, i))
      v = log_start(k_y(i), 2.0_dp, get(s_y, i))
      both = exact_sum(-head(a(i))*u%hi, -head(b(i))*v%hi)
      both%lo = (both%lo - (a(i) - head(a(i)))*u%hi) - (b(i) - head(b(i)))*v%hi
      call put(depth, i, ordered_sum(both%hi, ((both%lo - a(i)*u%lo) - b(i)*v%lo) - rest(i)))
    end do

    ! Near the mean the two terms cancel, so there a s_x + b s_y is taken as S s_x s_y.
    if (count(abs(f%hi(:n) - 1) < near) == 0) return
    do i = 1, n
      both = exact_sum(-2*a(i), -2*b(i))*ordered_sum(s_x%hi(i), s_x%lo(i))
      call put(t, i, both*ordered_sum(s_y%hi(i), s_y%lo(i)) + (-rest(i)))
    end do
    do i = 1, n
      if (abs(f%hi(i) - 1) < near) call put(depth, i, get(t, i))
    end do
  end subroutine beta_depths

  ! The arguments are copies, so that neither side of a merge has to load from memory.
  elemental type(wide) function if_unscaled(k, this, otherwise)
    real(dp), intent(in) :: k
    type(wide), value :: this, otherwise

    if_unscaled = wide(merge(this%hi, otherwise%hi, k == 0), merge(this%lo, otherwise%lo, k == 0))
  end function if_unscaled

  ! top/2**k - bottom, given top - bottom too.
  elemental type(wide) function excess(k, top, bottom, difference)
    real(dp), intent(in) :: k
    type(wide), intent(in) :: top, bottom, difference

    excess = wide(top%hi*power_of_two(-k) - bottom%hi, top%lo*power_of_two(-k) - bottom%lo)
    excess = if_unscaled(k, difference, excess)
  end function excess

  ! The s of the ratio 1 + change/base, from a change whose parts may overlap.
  elemental type(wide) function over_sum(change, base) result(s)
    type(wide), intent(in) :: change, base
    type(wide) :: total

    total = ordered_sum(2*base%hi, change%hi)
    total%lo = total%lo + (2*base%lo + change%lo)
    s = loose_quotient(change, total, change%hi + change%lo, 2*base%hi + (change%hi + change%lo))
    s%lo = (s%lo)  ! a product that a later loop adds: see ta_single
  end function over_sum

  ! k log(2) + times s, as a loose number, but for the small part of log(2). times is 1 or 2.
  elemental type(wide) function log_start(k, times, s) result(w)
    real(dp), intent(in) :: k, times
    type(wide), intent(in) :: s

    w%hi = head(k*log2_hi + times*s%hi)
    w%lo = ((k*log2_hi - w%hi) + times*s%hi) + times*s%lo
  end function log_start

  ! What k log(2) + 2 s, so taken, leaves of the log.
  elemental real(dp) function log_rest(k, s)
    real(dp), intent(in) :: k
    type(wide), intent(in) :: s

    log_rest = log_remainder(s%hi + s%lo) + k*log2_lo
  end function log_rest

end module ta_depths
