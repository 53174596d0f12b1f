! One tail and the slope of a distribution, built up as sums of positive parts of any size.
module ta_parts
  use ta_areas, only: areas
  use ta_constants, only: dp, block_size
  use ta_elementary, only: decay
  use ta_wide, only: wide, wide_block, get, put, operator(+), operator(-)
  implicit none (type, external)
  private
  public :: parts, add_parts, set_areas

  ! The tail is front exp(-depth), and the slope is height exp(-depth).
  type :: parts
    real(dp) :: front(block_size), height(block_size)
    type(wide_block) :: depth
  end type parts

contains

  pure subroutine add_parts(n, more, total)
    integer, intent(in) :: n
    type(parts), intent(in) :: more
    type(parts), intent(inout) :: total
    type(wide) :: old, new, gap
    real(dp) :: factor, of_old, of_new
    integer :: i

    do i = 1, n
      old = get(total%depth, i)
      new = get(more%depth, i)
      gap = new + (-old)
      factor = decay(1.0_dp, wide(abs(gap%hi), sign(1.0_dp, gap%hi)*gap%lo))
      of_old = merge(factor, 1.0_dp, gap%hi < 0)
      of_new = merge(1.0_dp, factor, gap%hi < 0)
      total%front(i) = total%front(i)*of_old + more%front(i)*of_new
      total%height(i) = total%height(i)*of_old + more%height(i)*of_new
      call put(total%depth, i, wide(merge(new%hi, old%hi, gap%hi < 0), &
                                    merge(new%lo, old%lo, gap%hi < 0)))
    end do
  end subroutine add_parts

  ! Sets both areas from the tail on the given side. There is no bend.
  pure subroutine set_areas(n, side, total, at)
    integer, intent(in) :: n
    real(dp), intent(in) :: side(n)
    type(parts), intent(in) :: total
    type(areas), intent(out) :: at
    real(dp) :: direct
    integer :: i

    do i = 1, n
      direct = min(decay(total%front(i), get(total%depth, i)), 1.0_dp)
      at%below(i) = merge(direct, 1 - direct, side(i) < 0)
      at%above(i) = merge(1 - direct, direct, side(i) < 0)
      at%slope(i) = decay(total%height(i), get(total%depth, i))
      at%front(i) = total%front(i)
      at%height(i) = total%height(i)
      at%bend(i) = 0
      call put(at%depth, i, get(total%depth, i))
    end do
  end subroutine set_areas

end module ta_parts
