! A piecewise polynomial for one tail of one distribution, which pays when a long array shares its
! df.
!
! The cells are the doubles that agree in exponent and leading bits, so a shift finds the cell of x.
! Each holds the Taylor series of the area about its centre. The kernels give the first two terms.
! The rest follow from Pearson's equation, which the t, chi-square and F densities all satisfy:
!
!   (q0 + q1 x + q2 x**2) f'(x) = (r0 + r1 x) f(x).
!
! The table covers the body of the distribution and its nearer tails. The caller does what it
! misses.
module ta_table
  use, intrinsic :: iso_fortran_env, only: int64
  use ta_core, only: deviate
  use ta_kernels, only: areas, dp, block_size, normal, student, chi_square, beta, lower_tail, &
    upper_tail, both_tails, between_tails, family_areas
  implicit none (type, external)
  private
  public :: is_worth_tabulating, tabulate, look_up

  integer, parameter :: degree = 9, most_cells = 4096

  ! A table is a plain array, so that Python can hold it. These are the places in its first column.
  ! The result is base + scale times the polynomial, with one base and scale for each sign of x.
  integer, parameter :: at_shift = 0, at_first = 1, at_cells = 2, at_base = 3, at_scale = 5, &
    at_signed = 7
  integer, parameter, public :: table_size = (degree + 1)*(most_cells + 1)

contains

  ! Whether n elements repay the building of a table, and the df allow one.
  pure logical function is_worth_tabulating(family, n, df1, df2)
    integer, intent(in) :: family, n
    real(dp), intent(in) :: df1, df2

    is_worth_tabulating = n >= 2**15 .and. family /= normal .and. family /= beta &
                          .and. df1 >= 1 .and. df2 >= 1 .and. df1 <= 1e9_dp .and. df2 <= 1e9_dp
  end function is_worth_tabulating

  pure subroutine tabulate(family, tail, df1, df2, table)
    integer, intent(in) :: family, tail
    real(dp), intent(in) :: df1, df2
    real(dp), intent(out) :: table(0:degree, 0:most_cells)
    real(dp), dimension(block_size) :: x, all_df1, all_df2
    type(areas) :: at
    integer(int64) :: first
    integer :: shift, cells, done, m, i
    logical :: below

    ! The cells are so narrow that the first term left out is below rounding, even at the ends.
    all_df1 = df1
    all_df2 = df2
    x(1) = deviate(family, merge(between_tails, lower_tail, family == student), 4e-3_dp, df1, df2)
    x(2) = deviate(family, merge(both_tails, upper_tail, family == student), 1e-9_dp, df1, df2)
    call family_areas(family, 2, x, all_df1, all_df2, at)
    shift = digits(x) - exponent((maxval(abs(at%bend(:2))) + 4)/0.12_dp)
    first = shiftr(transfer(x(1), first), shift)
    cells = int(min(shiftr(transfer(x(2), first), shift) - first + 1, int(most_cells, int64)))

    table(:, 0) = 0
    table(at_shift, 0) = shift
    table(at_first, 0) = real(first, dp)
    table(at_cells, 0) = cells
    table(at_scale:at_scale + 1, 0) = 1
    below = tail == between_tails .or. (tail == lower_tail .and. family /= student)
    if (family == student) then
      table(at_signed, 0) = 1
      if (tail == lower_tail) table(at_base:at_scale + 1, 0) = [1.0_dp, 0.0_dp, -0.5_dp, 0.5_dp]
      if (tail == upper_tail) table(at_base:at_scale + 1, 0) = [0.0_dp, 1.0_dp, 0.5_dp, -0.5_dp]
    end if

    do done = 0, cells - 1, block_size
      m = min(block_size, cells - done)
      do i = 1, m
        x(i) = centre(first + done + i - 1, shift)
      end do
      call family_areas(family, m, x, all_df1, all_df2, at)
      do i = 1, m
        table(0, done + i) = merge(at%below(i), at%above(i), below)
        table(1, done + i) = merge(1, -1, below)*at%slope(i)/x(i)
        call extend(family, df1, df2, x(i), table(:, done + i))
      end do
    end do
  end subroutine tabulate

  ! Sets p wherever the table covers x, until the end or until block_size elements have been missed.
  ! NaN, and a negative chi-square or F, are missed too.
  pure subroutine look_up(table, n, x, p, done, missed, misses)
    real(dp), intent(in) :: table(0:degree, 0:most_cells)
    integer, intent(in) :: n
    real(dp), intent(in) :: x(n)
    real(dp), intent(inout) :: p(n)
    integer, intent(inout) :: done  ! how many elements have been seen
    integer, intent(out) :: missed(block_size), misses
    integer(int64) :: bits, key, first, cells, cell, kept, negative
    real(dp) :: d, pair(2)
    integer :: shift, i, k

    shift = iand(int(table(at_shift, 0)), 63)
    first = int(table(at_first, 0), int64)
    cells = int(table(at_cells, 0), int64)
    kept = merge(huge(kept), -1_int64, table(at_signed, 0) > 0)
    misses = 0
    do i = done, n - 1
      bits = transfer(x(i + 1), bits)
      key = shiftr(iand(bits, kept), shift)
      cell = key - first + 1
      if (cell < 1 .or. cell > cells) then
        misses = misses + 1
        missed(misses) = i + 1
        if (misses < block_size) cycle
        done = i + 1
        return
      end if
      ! The even and the odd powers are summed side by side.
      d = abs(x(i + 1)) - centre(key, shift)
      pair = table(degree - 1:degree, cell)
      do k = degree - 3, 0, -2
        pair = pair*(d*d) + table(k:k + 1, cell)
      end do
      negative = shiftr(bits, 63)
      p(i + 1) = table(at_base + negative, 0) + table(at_scale + negative, 0)*(pair(1) + d*pair(2))
    end do
    done = n
  end subroutine look_up

  pure real(dp) function centre(key, shift)
    integer(int64), intent(in) :: key
    integer, intent(in) :: shift

    centre = transfer(shiftl(key, shift) + shiftr(shiftl(1_int64, shift), 1), centre)
  end function centre

  ! Completes the Taylor series c of an area about x, from its first two terms.
  pure subroutine extend(family, df1, df2, x, c)
    integer, intent(in) :: family
    real(dp), intent(in) :: df1, df2, x
    real(dp), intent(inout) :: c(0:degree)
    real(dp) :: q(0:2), r(0:1), f(-1:degree - 1)  ! all in powers of the distance from x
    integer :: k

    select case (family)
    case (student)
      q = [df1 + x**2, 2*x, 1.0_dp]
      r = -(df1 + 1)*[x, 1.0_dp]
    case (chi_square)
      q = [2*x, 2.0_dp, 0.0_dp]
      r = [(df1 - x) - 2, -1.0_dp]
    case default
      q = 2*[x*(df2 + df1*x), df2 + 2*df1*x, df1]
      r = [df1*df2*(1 - x) - 2*(df2 + df1*x), -df1*(df2 + 2)]
    end select
    r = r*(1/q(0))
    q = q*(1/q(0))
    f(-1:0) = [0.0_dp, c(1)]
    do k = 1, degree - 1
      f(k) = ((r(0) - (k - 1)*q(1))*f(k - 1) + (r(1) - (k - 2)*q(2))*f(k - 2))*(1.0_dp/k)
      c(k + 1) = f(k)*(1.0_dp/(k + 1))
    end do
  end subroutine extend

end module ta_table
