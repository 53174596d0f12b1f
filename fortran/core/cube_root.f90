! Paulson's (1942) normal deviate for F, which rests on the cube root of F being nearly normal:
!
!   z = ((1 - v2) F**(1/3) - (1 - v1))/sqrt(v1 + v2 F**(2/3)),   v = 2/(9 df).
!
! With an infinite df2, and chi-square over df1 for F, it is Wilson and Hilferty's (1931).
module ta_cube_root
  use, intrinsic :: iso_fortran_env, only: int64
  use ta_constants, only: dp, block_size, infinity
  use ta_elementary, only: clamp
  implicit none (type, external)
  private
  public :: cube_root_deviates, cube_root_deviate, cube_root_inverse, cube_root_variance

  real(dp), parameter :: third = 1/3.0_dp

contains

  elemental real(dp) function cube_root_variance(df)
    real(dp), intent(in) :: df

    cube_root_variance = (2/9.0_dp)/max(df, tiny(df))
  end function cube_root_variance

  ! z for F = top/bottom, a ratio that need not fit in a double. top >= 0, and bottom is positive
  ! and finite.
  pure subroutine cube_root_deviates(n, top, bottom, df1, df2, z)
    integer, intent(in) :: n
    real(dp), intent(in) :: top(n), bottom(n), df1(n), df2(n)
    real(dp), intent(out) :: z(n)
    real(dp), parameter :: big = 2.0_dp**100
    real(dp), dimension(block_size) :: excess, root
    real(dp) :: above, below, v1, v2
    integer :: i

    do i = 1, n
      above = clamp(top(i), 1/big, big)
      below = clamp(bottom(i), 1/big, big)
      excess(i) = (above - below)*(1/below)
      root(i) = cube_root(above*(1/below))
    end do
    ! root - 1 is excess/(1 + root + root**2), which does not cancel at large df.
    do i = 1, n
      v1 = cube_root_variance(clamp(df1(i), 1/big, big))
      v2 = cube_root_variance(clamp(df2(i), 1/big, big**2))
      above = 1 + root(i)*(1 + root(i))
      z(i) = ((1 - v2)*excess(i) + (v1 - v2)*above)/(above*sqrt(v1 + root(i)**2*v2))
    end do
    do i = 1, n
      if (max(top(i), bottom(i), df1(i)) < big .and. root(i) < 2.0_dp**20 &
          .and. min(top(i), bottom(i), df1(i), df2(i)) > 1/big) cycle
      z(i) = extreme_deviate(top(i)**third/bottom(i)**third, cube_root_variance(df1(i)), &
                             cube_root_variance(df2(i)))
    end do
  end subroutine cube_root_deviates

  ! One such z.
  elemental real(dp) function cube_root_deviate(top, bottom, df1, df2)
    real(dp), intent(in) :: top, bottom, df1, df2
    real(dp) :: z(1)

    call cube_root_deviates(1, [top], [bottom], [df1], [df2], z)
    cube_root_deviate = z(1)
  end function cube_root_deviate

  ! A third of the bits of x is within 4 % of its cube root, and two of Halley's steps bring that
  ! to 1e-14. The shifts sum to that third: vectors cannot divide integers.
  elemental real(dp) function cube_root(x) result(root)
    real(dp), intent(in) :: x
    integer(int64), parameter :: offset = 715094163_int64*2_int64**32
    integer(int64) :: bits
    integer :: step

    bits = shiftr(transfer(x, bits), 2)
    bits = bits + shiftr(bits, 2)
    bits = bits + shiftr(bits, 4)
    bits = bits + shiftr(bits, 8)
    root = transfer(bits + shiftr(bits, 16) + offset, x)
    do step = 1, 2
      root = root - root*(root**3 - x)/(2*root**3 + x)
    end do
  end function cube_root

  ! z from the cube root, arranged so that nothing overflows.
  pure real(dp) function extreme_deviate(root, v1, v2) result(z)
    real(dp), intent(in) :: root, v1, v2
    real(dp) :: rise, spread

    if (root <= 1) then
      rise = (root - 1) + (v1 - root*v2)
      spread = hypot(sqrt(v1), root*sqrt(v2))
    else
      rise = (1 - 1/root) + (v1/root - v2)
      spread = hypot(sqrt(v1)/root, sqrt(v2))
    end if
    if (rise == 0) then
      z = 0
    else if (abs(rise) < min(spread, 1.0_dp)*huge(z)) then
      z = rise/spread
    else
      z = sign(infinity, rise)
    end if
  end function extreme_deviate

  ! The cube root of the F whose deviate is -z <= 0, or zero where no F has so low a deviate.
  ! The variances are below 1, and v1 is positive.
  elemental real(dp) function cube_root_inverse(z, v1, v2) result(root)
    real(dp), intent(in) :: z, v1, v2
    real(dp) :: top

    top = max((1 - v1)**2 - z**2*v1, 0.0_dp)
    root = top/((1 - v1)*(1 - v2) + z*sqrt(v2*top + v1*(1 - v2)**2))
  end function cube_root_inverse

end module ta_cube_root
