! Paulson's (1942) normal deviate for F, which rests on the cube root of F being nearly normal:
!
!   z = ((1 - v2) F**(1/3) - (1 - v1))/sqrt(v1 + v2 F**(2/3)),   v = 2/(9 df).
!
! With an infinite df2, and chi-square over df1 for F, it is Wilson and Hilferty's (1931).
module ta_cube_root
  use ta_constants, only: dp, infinity
  implicit none (type, external)
  private
  public :: cube_root_deviate, cube_root_inverse, cube_root_variance

  real(dp), parameter :: third = 1/3.0_dp

contains

  elemental real(dp) function cube_root_variance(df)
    real(dp), intent(in) :: df

    cube_root_variance = (2/9.0_dp)/max(df, tiny(df))
  end function cube_root_variance

  ! z for F = top/bottom, a ratio that need not fit in a double. top >= 0, and bottom is positive
  ! and finite.
  elemental real(dp) function cube_root_deviate(top, bottom, df1, df2) result(z)
    real(dp), intent(in) :: top, bottom, df1, df2
    real(dp), parameter :: big = 2.0_dp**100
    real(dp) :: root, v1, v2, powers

    v1 = cube_root_variance(df1)
    v2 = cube_root_variance(df2)
    if (max(top, bottom, df1) < big .and. min(top, bottom, df1, df2) > 1/big &
        .and. top*2.0_dp**(-60) < bottom) then
      ! root - 1 is (F - 1)/powers, which does not cancel at large df.
      root = (top/bottom)**third
      powers = 1 + root*(1 + root)
      z = ((1 - v2)*((top - bottom)/bottom) + (v1 - v2)*powers)/(powers*sqrt(v1 + root**2*v2))
    else
      z = extreme_deviate(top**third/bottom**third, v1, v2)
    end if
  end function cube_root_deviate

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
