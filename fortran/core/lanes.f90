! Gathering the elements of a block that need one method, so that they fill whole vectors.
!
! A method that iterates takes `lanes` elements at a time and goes on until all have converged.
! An element that has converged adds exact zeros, so no result depends on its neighbours.
module ta_lanes
  use, intrinsic :: iso_fortran_env, only: int64
  use ta_constants, only: dp, block_size
  implicit none (type, external)
  private
  public :: selection, choose, is_shared, note_term, unless_negligible

  integer, parameter, public :: lanes = min(16, block_size)

  ! No sum needs half as many. The limit makes the bound on the work plain.
  integer, parameter, public :: most_steps = 600

  type :: selection
    integer :: distinct  ! how many elements were chosen
    integer :: size      ! how many there are with the repeats
    integer :: index(block_size)
  end type selection

contains

  ! The elements for which method is the wanted one. The last is repeated to fill its vector.
  pure subroutine choose(n, method, wanted, chosen)
    integer, intent(in) :: n, method(n), wanted
    type(selection), intent(out) :: chosen
    integer, parameter :: vector = min(8, block_size)
    integer :: first, i
    integer(int64), parameter :: bits(block_size) = [(shiftl(1_int64, i), i=0, block_size - 1)]
    integer(int64) :: left, last  ! a bit for each element, so a block has at most 64

    left = 0
    do i = 1, n
      left = ior(left, iand(bits(i), int(merge(-1, 0, method(i) == wanted), int64)))
    end do
    chosen%distinct = popcnt(left)
    chosen%size = chosen%distinct
    if (chosen%distinct > 1) chosen%size = (chosen%distinct + vector - 1)/vector*vector
    if (chosen%distinct == block_size) then
      chosen%index = [(i, i=1, block_size)]
      return
    end if

    ! The last bit is kept apart: it is the one that repeats, and left - 1 cannot then overflow.
    last = bits(max(1, 64 - leadz(left)))
    left = ieor(left, last)
    do first = 0, chosen%size - 1, vector
      do i = first + 1, first + vector
        chosen%index(i) = trailz(ior(left, last)) + 1
        left = iand(left, left - 1)
      end do
    end do
  end subroutine choose

  ! Whether all elements are the same. Most blocks that vary show it at their ends.
  pure logical function is_shared(n, a)
    integer, intent(in) :: n
    real(dp), intent(in) :: a(n)

    is_shared = a(1) == a(n)
    if (is_shared) is_shared = count(a /= a(1)) == 0
  end function is_shared

  ! A term of a sum, or zero once it no longer counts.
  elemental real(dp) function unless_negligible(term, total)
    real(dp), intent(in) :: term, total

    unless_negligible = merge(term, 0.0_dp, abs(term) > total*2.0_dp**(-54))
  end function unless_negligible

  ! Gathers the bits of terms, so that open stays 0 only if all are. This needs no loop of its own.
  pure subroutine note_term(term, open)
    real(dp), intent(in) :: term
    integer(int64), intent(inout) :: open

    open = ior(open, transfer(abs(term), open))
  end subroutine note_term

end module ta_lanes
