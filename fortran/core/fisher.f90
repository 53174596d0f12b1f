! The F distribution, as the incomplete beta function.
module ta_fisher
  use, intrinsic :: iso_fortran_env, only: int64
  use ta_areas, only: areas, least_shape, most_shape, least_x, most_f, lower_side, upper_side
  use ta_constants, only: dp, block_size
  use ta_elementary, only: clamp
  use ta_extreme_beta, only: extreme_beta
  use ta_incomplete_beta, only: incomplete_beta
  use ta_lanes, only: note_term
  use ta_limits, only: reach_end
  use ta_wide, only: wide, wide_block
  implicit none (type, external)
  private
  public :: fisher_areas

contains

  ! f >= 0 and both df > 0. Any of them may be infinite.
  pure subroutine fisher_areas(n, f, df1, df2, at)
    integer, intent(in) :: n
    real(dp), intent(in) :: f(n), df1(n), df2(n)
    type(areas), intent(out) :: at
    real(dp), parameter :: tame = 2.0_dp**50
    real(dp) :: a(block_size), b(block_size)
    type(wide_block) :: point
    integer(int64) :: moved
    integer :: i

    ! Zero is given an ordinary stand-in, so that it does not set the underflow flag.
    moved = 0
    do i = 1, n
      a(i) = clamp(df1(i)/2, least_shape, most_shape)
      b(i) = clamp(df2(i)/2, least_shape, most_shape)
      point%hi(i) = merge(clamp(f(i), least_x, most_f), 1.0_dp, f(i) > 0)
      point%lo(i) = 0
      call note_term(2*a(i) - df1(i), moved)
      call note_term(2*b(i) - df2(i), moved)
      call note_term(point%hi(i) - f(i), moved)
    end do
    call incomplete_beta(n, a, b, point, at)

    if (moved == 0) return
    do i = 1, n
      if (f(i) == 0 .or. f(i) > huge(f)) then
        call reach_end(merge(lower_side, upper_side, f(i) == 0), at, i)
        cycle
      end if
      if (point%hi(i) == f(i) .and. min(df1(i), df2(i)) >= 2*least_shape) then
        ! The greatest shape stands for any greater one while all else is tame.
        if (max(df1(i), df2(i)) <= 2*most_shape) cycle
        if (max(min(a(i), b(i)), f(i), 1/f(i)) < tame) cycle
      end if
      call extreme_beta(wide(fraction(f(i)), 0.0_dp), exponent(f(i)), [df1(i), df2(i)], -1, at, i)
    end do
  end subroutine fisher_areas

end module ta_fisher
