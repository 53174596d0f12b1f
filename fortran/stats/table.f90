! A piecewise polynomial for one tail of one distribution, or for its logarithm, which pays when an
! array shares its df.
!
! The cells are the doubles that agree in exponent and leading bits, so a shift finds the cell of x.
! Each holds the Taylor series of the area about its centre. The kernels give the first two terms.
! The rest follow from Pearson's equation, which the t, chi-square and F densities all satisfy:
!
!   (q0 + q1 x + q2 x**2) f'(x) = (r0 + r1 x) f(x).
!
! The table covers the body of the distribution and its nearer tails, and less of them for a shorter
! array. The caller does what it misses.
module ta_table
  use, intrinsic :: iso_fortran_env, only: int64
  use ta_core, only: compute_all, deviate
  use ta_kernels, only: dp, block_size, normal, student, chi_square, beta, lower_tail, upper_tail, &
    both_tails, between_tails, log1p
  implicit none (type, external)
  private
  public :: table_size, tabulate, look_up

  integer, parameter :: degree = 9, most_cells = 4096, elements_per_cell = 4

  ! A table is a plain array, so that Python can hold it. These are the places in its first column.
  ! The result is base + scale times the polynomial, with one base and scale for each sign of x. A
  ! negative x has cells of its own, so many further on, if the mirror is not 0.
  integer, parameter :: at_shift = 0, at_first = 1, at_cells = 2, at_base = 3, at_scale = 5, &
    at_signed = 7, at_mirror = 8

contains

  ! The length of the table for n elements, or 0 if they would not repay one or the df allow none.
  pure integer function table_size(family, in_logs, n, df1, df2)
    integer, intent(in) :: family, n
    logical, intent(in) :: in_logs
    real(dp), intent(in) :: df1, df2

    table_size = 0
    if (n < 2**12 .or. family == normal .or. family == beta) return
    if (.not. (df1 >= 1 .and. df2 >= 1 .and. df1 <= 1e9_dp .and. df2 <= 1e9_dp)) return
    table_size = (degree + 1)*(1 + min(n/elements_per_cell, most_cells)*sides(family, in_logs))
  end function table_size

  pure subroutine tabulate(family, in_logs, tail, df1, df2, length, table)
    integer, intent(in) :: family, tail, length
    logical, intent(in) :: in_logs
    real(dp), intent(in) :: df1, df2
    real(dp), intent(out) :: table(0:degree, 0:length/(degree + 1) - 1)
    real(dp), dimension(block_size) :: x, all_df1, all_df2, below, above, density
    real(dp) :: c(0:degree), rest
    integer(int64) :: first
    integer :: shift, cells, done, m, i, inner, outer

    call lay_out(family, df1, df2, ubound(table, 2)/sides(family, in_logs), shift, first, cells)
    table(:, 0) = 0
    table(at_shift, 0) = shift
    table(at_first, 0) = real(first, dp)
    table(at_cells, 0) = cells
    table(at_scale:at_scale + 1, 0) = 1
    table(at_signed, 0) = merge(1, 0, family == student)
    table(at_mirror, 0) = (sides(family, in_logs) - 1)*cells
    if (family == student .and. .not. in_logs) then
      if (tail == lower_tail) table(at_base:at_scale + 1, 0) = [1.0_dp, 0.0_dp, -0.5_dp, 0.5_dp]
      if (tail == upper_tail) table(at_base:at_scale + 1, 0) = [0.0_dp, 1.0_dp, 0.5_dp, -0.5_dp]
    end if
    outer = merge(0, cells, tail == upper_tail)
    inner = cells - outer

    all_df1 = df1
    all_df2 = df2
    do done = 0, cells - 1, block_size
      m = min(block_size, cells - done)
      do i = 1, m
        x(i) = centre(first + done + i - 1, shift)
      end do
      call compute_all(family, m, x, all_df1, all_df2, below, above, density)
      if (family == student) density(:m) = 2*density(:m)
      do i = 1, m
        if (tail == between_tails .or. (tail == lower_tail .and. family /= student)) then
          c = series(family, df1, df2, x(i), below(i), density(i))
          rest = above(i)
        else
          c = series(family, df1, df2, x(i), above(i), -density(i))
          rest = below(i)
        end if
        if (.not. in_logs) then
          table(:, done + i) = c
        else if (family == student) then
          c = c/2
          table(:, outer + done + i) = log_series(c, 1 - c(0))
          table(:, inner + done + i) = log_series([1 - c(0), -c(1:)], c(0))
        else
          table(:, done + i) = log_series(c, rest)
        end if
      end do
    end do
  end subroutine tabulate

  ! The cells are so narrow that the first term left out is below rounding, even at the ends.
  pure subroutine lay_out(family, df1, df2, room, shift, first, cells)
    integer, intent(in) :: family, room
    real(dp), intent(in) :: df1, df2
    integer, intent(out) :: shift, cells
    integer(int64), intent(out) :: first
    real(dp) :: ends(2), q(0:2), r(0:1), bend
    integer :: tails(2), i

    ends = [20.0_dp, 2.0_dp]/room
    if (room == most_cells) ends = [4e-3_dp, 1e-9_dp]
    tails = merge([between_tails, both_tails], [lower_tail, upper_tail], family == student)
    bend = 0
    do i = 1, 2
      ends(i) = deviate(family, tails(i), ends(i), df1, df2)
      call pearson(family, df1, df2, ends(i), q, r)
      bend = max(bend, abs(1 + ends(i)*r(0)))
    end do
    shift = digits(bend) - exponent((bend + 4)/0.12_dp)
    first = shiftr(transfer(ends(1), first), shift)
    cells = int(min(shiftr(transfer(ends(2), first), shift) - first + 1, int(room, int64)))
  end subroutine lay_out

  ! Sets p wherever the table covers x, until the end or until block_size elements have been missed.
  ! NaN, and a negative chi-square or F, are missed too.
  pure subroutine look_up(length, table, n, x, p, done, missed, misses)
    integer, intent(in) :: length, n
    real(dp), intent(in) :: table(0:degree, 0:length/(degree + 1) - 1)
    real(dp), intent(in) :: x(n)
    real(dp), intent(inout) :: p(n)
    integer, intent(inout) :: done  ! how many elements have been seen
    integer, intent(out) :: missed(block_size), misses
    integer(int64) :: bits, key, first, cells, cell, kept, negative, mirror
    real(dp) :: d, pair(2)
    integer :: shift, i, k

    shift = iand(int(table(at_shift, 0)), 63)
    first = int(table(at_first, 0), int64)
    cells = int(table(at_cells, 0), int64)
    mirror = int(table(at_mirror, 0), int64)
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
      negative = shiftr(bits, 63)
      cell = cell + iand(mirror, -negative)
      ! The even and the odd powers are summed side by side.
      d = abs(x(i + 1)) - centre(key, shift)
      pair = table(degree - 1:degree, cell)
      do k = degree - 3, 0, -2
        pair = pair*(d*d) + table(k:k + 1, cell)
      end do
      p(i + 1) = table(at_base + negative, 0) + table(at_scale + negative, 0)*(pair(1) + d*pair(2))
    end do
    done = n
  end subroutine look_up

  pure real(dp) function centre(key, shift)
    integer(int64), intent(in) :: key
    integer, intent(in) :: shift

    centre = transfer(shiftl(key, shift) + shiftr(shiftl(1_int64, shift), 1), centre)
  end function centre

  ! How many sets of cells there are.
  pure integer function sides(family, in_logs)
    integer, intent(in) :: family
    logical, intent(in) :: in_logs

    sides = merge(2, 1, family == student .and. in_logs)
  end function sides

  ! The Taylor series of an area about x, from its first two terms.
  pure function series(family, df1, df2, x, area, derivative) result(c)
    integer, intent(in) :: family
    real(dp), intent(in) :: df1, df2, x, area, derivative
    real(dp) :: c(0:degree), q(0:2), r(0:1), f(-1:degree - 1)
    integer :: k

    call pearson(family, df1, df2, x, q, r)
    c(:1) = [area, derivative]
    f(-1:0) = [0.0_dp, derivative]
    do k = 1, degree - 1
      f(k) = ((r(0) - (k - 1)*q(1))*f(k - 1) + (r(1) - (k - 2)*q(2))*f(k - 2))*(1.0_dp/k)
      c(k + 1) = f(k)*(1.0_dp/(k + 1))
    end do
  end function series

  ! The series of log(p) from that of p, given 1 - p(0) too.
  pure function log_series(p, rest) result(c)
    real(dp), intent(in) :: p(0:degree), rest
    real(dp) :: c(0:degree), ratio(degree), derivative(degree)
    integer :: k

    c(0) = merge(log(p(0)), log1p(-min(rest, 0.5_dp)), rest > 0.5_dp)
    ratio = p(1:)*(1/p(0))
    !GCC$ unroll 16
    do k = 1, degree
      derivative(k) = k*ratio(k) - sum(derivative(:k - 1)*ratio(k - 1:1:-1))
      c(k) = derivative(k)*(1.0_dp/k)
    end do
  end function log_series

  ! The coefficients of Pearson's equation, in powers of the distance from x, with q(0) = 1.
  pure subroutine pearson(family, df1, df2, x, q, r)
    integer, intent(in) :: family
    real(dp), intent(in) :: df1, df2, x
    real(dp), intent(out) :: q(0:2), r(0:1)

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
  end subroutine pearson

end module ta_table
