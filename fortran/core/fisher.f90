! The F distribution, as the incomplete beta function and its limiting forms.
module ta_fisher
  use ta_areas, only: areas, follow_power_law, shrink, least_shape, most_shape, least_x, most_x
  use ta_constants, only: dp, block_size
  use ta_elementary, only: clamp
  use ta_incomplete_beta, only: incomplete_beta
  use ta_wide, only: wide
  implicit none (type, external)
  private
  public :: fisher_areas, extreme_fisher_areas

contains

  ! f >= 0 and both df > 0. Any of them may be infinite.
  pure subroutine fisher_areas(n, f, df1, df2, at)
    integer, intent(in) :: n
    real(dp), intent(in) :: f(n), df1(n), df2(n)
    type(areas), intent(out) :: at
    real(dp) :: a(block_size), b(block_size)
    type(wide) :: point(block_size)
    integer :: i

    ! Zero is given an ordinary stand-in, so that it does not set the underflow flag.
    do i = 1, n
      a(i) = clamp(df1(i)/2, least_shape, most_shape)
      b(i) = clamp(df2(i)/2, least_shape, most_shape)
      point(i) = wide(merge(clamp(f(i), least_x, most_x), 1.0_dp, f(i) > 0), 0.0_dp)
    end do
    call incomplete_beta(n, a, b, point, at)

    if (count(point(:n)%hi /= f) + count(min(df1, df2) < 2*least_shape) == 0) return
    do i = 1, n
      if (f(i) == 0 .or. f(i) > huge(f)) then
        at%below(i) = min(f(i), 1.0_dp)
        at%above(i) = 1 - at%below(i)
        at%slope(i) = 0
      else if (point(i)%hi /= f(i) .or. min(df1(i), df2(i)) < 2*least_shape) then
        call extreme_fisher_areas(wide(fraction(f(i)), 0.0_dp), exponent(f(i)), df1(i), df2(i), &
                                  at%below(i), at%above(i), at%slope(i))
      end if
    end do
  end subroutine fisher_areas

  ! The areas at f 2**power, for an f near 1, where that or a df is beyond the kernel's limits.
  pure subroutine extreme_fisher_areas(f, power, df1, df2, below, above, slope)
    type(wide), intent(in) :: f
    integer, intent(in) :: power
    real(dp), intent(in) :: df1, df2
    real(dp), intent(out) :: below, above, slope
    integer, parameter :: most_power = exponent(most_x) - 5, most_step = 1000
    real(dp) :: a(block_size), b(block_size), df(2)
    type(wide) :: point(block_size)
    type(areas) :: at
    integer :: lift(2), wanted, kept, step

    ! Tiny df are lifted by powers of two, while df1 f/df2 stays the same. Lifting both changes
    ! only the slope while both stay tiny. Beyond that, one tail is proportional to the smaller df.
    df = min([df1, df2], 2*most_shape)
    lift = max(0, exponent(sqrt(least_shape)) - maxval(exponent(df)))
    lift = max(lift, exponent(2*least_shape) - exponent(df))
    a(1) = scale(df(1), lift(1) - 1)
    b(1) = scale(df(2), lift(2) - 1)
    wanted = power - lift(1) + lift(2)
    kept = max(-most_power, min(wanted, most_power))
    point(1) = wide(scale(f%hi, kept), scale(f%lo, kept))
    call incomplete_beta(1, a, b, point, at)
    below = at%below(1)
    above = at%above(1)
    slope = at%slope(1)

    do while (kept /= wanted)
      step = min(abs(wanted - kept), most_step)
      if (wanted < kept) call follow_power_law(scale(1.0_dp, -step), a(1), below, above, slope)
      if (wanted > kept) call follow_power_law(scale(1.0_dp, -step), b(1), above, below, slope)
      kept = kept + sign(step, wanted - kept)
    end do
    slope = scale(slope, -minval(lift))
    if (lift(1) > lift(2)) call shrink(scale(1.0_dp, lift(2) - lift(1)), above, below, slope)
    if (lift(2) > lift(1)) call shrink(scale(1.0_dp, lift(1) - lift(2)), below, above, slope)
  end subroutine extreme_fisher_areas

end module ta_fisher
