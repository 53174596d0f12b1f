! The chi-square distribution, as the incomplete gamma function and its limiting forms.
module ta_chi_square
  use ta_areas, only: areas, follow_power_law, shrink, least_shape, most_shape, least_x, most_x
  use ta_constants, only: dp, block_size
  use ta_elementary, only: clamp
  use ta_incomplete_gamma, only: incomplete_gamma
  implicit none (type, external)
  private
  public :: chi_square_areas

contains

  ! x >= 0 and df > 0. Either may be infinite.
  pure subroutine chi_square_areas(n, x, df, at)
    integer, intent(in) :: n
    real(dp), intent(in) :: x(n), df(n)
    type(areas), intent(out) :: at
    real(dp) :: a(block_size), half(block_size)
    integer :: i

    ! Zero is given an ordinary stand-in, so that it does not set the underflow flag.
    do i = 1, n
      a(i) = clamp(df(i)/2, least_shape, most_shape)
      half(i) = merge(clamp(x(i)/2, least_x, most_x), 1.0_dp, x(i) > 0)
    end do
    call incomplete_gamma(n, a, half, at)

    if (count(2*a(:n) /= df) + count(2*half(:n) > x) == 0) return
    do i = 1, n
      if (df(i) > 2*most_shape) then
        ! The standard deviation is far below the spacing of doubles.
        at%below(i) = merge(0.0_dp, 1.0_dp, x(i) < df(i))
        if (x(i) == df(i) .and. x(i) <= huge(x)) at%below(i) = 0.5_dp
        at%above(i) = 1 - at%below(i)
        at%slope(i) = 0
        cycle
      end if
      if (x(i) < 2*least_x) then
        call follow_power_law(x(i)/(2*least_x), a(i), at%below(i), at%above(i), at%slope(i))
      end if
      if (df(i) < 2*least_shape .and. x(i) > 0) then
        ! The upper tail is proportional to df.
        call shrink(df(i)/(2*least_shape), at%above(i), at%below(i), at%slope(i))
      end if
    end do
  end subroutine chi_square_areas

end module ta_chi_square
