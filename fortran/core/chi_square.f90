! The chi-square distribution, as the incomplete gamma function and its limiting forms.
module ta_chi_square
  use, intrinsic :: iso_fortran_env, only: int64
  use ta_areas, only: areas, least_shape, most_shape, least_x, most_x, lower_side, upper_side
  use ta_constants, only: dp, block_size
  use ta_elementary, only: clamp
  use ta_incomplete_gamma, only: incomplete_gamma
  use ta_lanes, only: note_term
  use ta_limits, only: copy_first, follow_power_law, reach_end, shrink, stretch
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
    integer(int64) :: moved
    integer :: i

    ! Zero is given an ordinary stand-in, so that it does not set the underflow flag.
    moved = 0
    do i = 1, n
      a(i) = clamp(df(i)/2, least_shape, most_shape)
      half(i) = merge(clamp(x(i)/2, least_x, most_x), 1.0_dp, x(i) > 0)
      call note_term(2*a(i) - df(i), moved)
      call note_term(2*half(i) - x(i), moved)
    end do
    call incomplete_gamma(n, a, half, at)

    if (moved == 0) return
    do i = 1, n
      if (x(i) > huge(x)) then
        call reach_end(upper_side, at, i)
      else if (x(i) == 0 .or. df(i) > huge(x)) then
        call reach_end(lower_side, at, i)
      else if (2*a(i) /= df(i) .or. 2*half(i) /= x(i)) then
        call extreme_chi_square_areas(x(i), df(i), at, i)
      end if
    end do
  end subroutine chi_square_areas

  ! The depth is proportional to x and df together, and the upper tail to a tiny df.
  pure subroutine extreme_chi_square_areas(x, df, at, i)
    real(dp), intent(in) :: x, df
    type(areas), intent(inout) :: at
    integer, intent(in) :: i
    real(dp) :: a(1), half(1)
    type(areas) :: one
    integer :: drop, lift, short

    drop = max(0, exponent(df) - exponent(most_shape), exponent(x) - exponent(most_x))
    lift = max(0, exponent(2*least_shape) - (exponent(df) - drop))
    short = max(0, exponent(2*least_x) - (exponent(x) - drop))
    a = scale(df, lift - drop - 1)
    half = scale(x, short - drop - 1)
    call incomplete_gamma(1, a, half, one)
    if (short > 0) call follow_power_law(lower_side, a(1), short, one)
    if (lift > 0) call shrink(upper_side, lift, one)
    if (drop > 0) call stretch(drop, one)
    call copy_first(one, at, i)
  end subroutine extreme_chi_square_areas

end module ta_chi_square
