! Any true area, deviate or density, on one value or on arrays of any length. An element that breaks
! a rule of its request, or holds a NaN, gives NaN. Nothing here prints or stops.
module ta_stats
  use ta_binomial_sum, only: binomial_sum, binomial_terms, is_binomial, least_f, most_f, most_trials
  use ta_core, only: compute, compute_all, compute_derived, no_short_way, quick_normal_deviate
  use ta_kernels, only: dp, block_size, not_a_number, beta, binomial, lower_tail, the_area, &
    the_log_area
  use ta_requests, only: request, domain, copy_checked, broken_rule, is_fractional, no_df, &
    parameter_domain, tail_of, value_of
  use ta_table, only: look_up, table_size, tabulate
  implicit none (type, external)
  private
  public :: no_short_way
  ! Public so that it is not inlined: its work arrays would lie on the stack under every call.
  public :: by_derived_blocks
  public :: value_of, quick_normal_deviate, evaluate, table_length, build_table, evaluate_beta

contains

  ! n results, from inputs that repeat when they run out, and how many elements broke a rule.
  !
  ! A caller that splits its array into parts passes each the table of the whole, even an empty one,
  ! so that no result depends on the split. Otherwise a table is built here if it pays.
  pure subroutine evaluate(r, n, letters, x, df1, df2, values, failures, table, df3)
    type(request), intent(in) :: r
    integer, intent(in) :: n
    character(len=1), intent(in), contiguous :: letters(:)
    real(dp), intent(in), contiguous :: x(:), df1(:), df2(:)
    real(dp), intent(out) :: values(n)
    integer, intent(out) :: failures
    real(dp), intent(in), contiguous, optional :: table(:), df3(:)
    real(dp), allocatable :: own(:)

    if (r%family > beta) then
      call by_derived_blocks(r, n, letters, x, df1, df2, values, failures, df3)
      return
    end if
    if (size(x) == n .and. all([size(letters), size(df1), size(df2)] == 1)) then
      if (present(table)) then
        if (size(table) > 0) then
          call by_table(table, r, n, letters, x, df1, df2, values, failures)
          return
        end if
      else if (table_length(r, n, letters(1), df1(1), df2(1)) > 0) then
        allocate (own(table_length(r, n, letters(1), df1(1), df2(1))))
        call build_table(r, letters(1), df1(1), df2(1), own)
        call by_table(own, r, n, letters, x, df1, df2, values, failures)
        return
      end if
    end if
    call by_blocks(r, n, letters, x, df1, df2, values, failures)
  end subroutine evaluate

  ! The length of the table for n results with one tail and df, or 0 if none pays.
  pure integer function table_length(r, n, letter, df1, df2)
    type(request), intent(in) :: r
    integer, intent(in) :: n
    character(len=1), intent(in) :: letter
    real(dp), intent(in) :: df1, df2

    table_length = 0
    if (tail_of(r, letter) == 0 .or. r%family > beta) return
    if (is_summed(r, df1, df2)) then
      if (n >= 2*block_size) table_length = most_trials + 1
    else if (r%quantity == the_area .or. r%quantity == the_log_area) then
      table_length = table_size(r%family, r%quantity == the_log_area, n, df1, df2)
    end if
  end function table_length

  ! The table has the length that table_length gave.
  pure subroutine build_table(r, letter, df1, df2, table)
    type(request), intent(in) :: r
    character(len=1), intent(in) :: letter
    real(dp), intent(in) :: df1, df2
    real(dp), intent(out), contiguous :: table(:)

    if (is_summed(r, df1, df2)) then
      table = binomial_terms(df1, df2)
    else
      call tabulate(r%family, r%quantity == the_log_area, tail_of(r, letter), df1, df2, &
                    size(table), table)
    end if
  end subroutine build_table

  ! Whether the table holds the terms of a finite sum, rather than cells.
  pure logical function is_summed(r, df1, df2)
    type(request), intent(in) :: r
    real(dp), intent(in) :: df1, df2

    is_summed = r%quantity == the_area .and. is_binomial(r%family, df1, df2)
  end function is_summed

  ! Both areas and the density of the beta distribution, for the work of one.
  pure subroutine evaluate_beta(r, n, x, a, b, p, q, density, failures)
    type(request), intent(in) :: r
    integer, intent(in) :: n
    real(dp), intent(in) :: x(n), a(n), b(n)
    real(dp), intent(out) :: p(n), q(n), density(n)
    integer, intent(out) :: failures
    real(dp), dimension(block_size) :: some_x, some_a, some_b
    logical :: sound(3), kept(block_size)
    integer :: i, j, m

    failures = 0
    do i = 1, n, block_size
      j = i + min(block_size - 1, n - i)
      m = j - i + 1
      call copy_checked(r%x, m, x(i), some_x, sound(1))
      call copy_checked(r%df, m, a(i), some_a, sound(2))
      call copy_checked(r%df, m, b(i), some_b, sound(3))
      if (.not. all(sound)) then
        call mend(r, m, spread(lower_tail, 1, m), some_x, some_a, some_b, kept, failures)
      end if
      call compute_all(beta, m, some_x, some_a, some_b, p(i), q(i), density(i))
      if (all(sound)) cycle
      where (.not. kept(:m))
        p(i:j) = not_a_number
        q(i:j) = not_a_number
        density(i:j) = not_a_number
      end where
    end do
  end subroutine evaluate_beta

  pure subroutine by_blocks(r, n, letters, x, df1, df2, values, failures)
    type(request), intent(in) :: r
    integer, intent(in) :: n
    character(len=1), intent(in), contiguous :: letters(:)
    real(dp), intent(in), contiguous :: x(:), df1(:), df2(:)
    real(dp), intent(out) :: values(n)
    integer, intent(out) :: failures
    real(dp), dimension(block_size) :: some_x, some_df1, some_df2
    integer :: tail(block_size), first, m, i
    logical :: sound(4), fresh

    failures = 0
    fresh = .true.
    sound = .false.
    do first = 0, n - 1, block_size
      ! An input of one element is laid out and checked once, not for every block.
      m = min(block_size, n - first)
      if (size(letters) > 1) then
        do i = 1, m
          tail(i) = tail_of(r, letters(mod(first + i - 1, size(letters)) + 1))
        end do
        sound(1) = count(tail(:m) == 0) == 0
      else if (fresh) then
        tail(:m) = tail_of(r, letters(1))
        sound(1) = tail(1) /= 0
      end if
      if (fresh .or. size(x) > 1) call load(r%x, x, first, some_x(:m), sound(2))
      if (fresh .or. size(df1) > 1) call load(r%df, df1, first, some_df1(:m), sound(3))
      if (fresh .or. size(df2) > 1) call load(r%df, df2, first, some_df2(:m), sound(4))
      fresh = .false.

      if (all(sound)) then
        call compute(r%family, r%quantity, m, tail, some_x, some_df1, some_df2, values(first + 1))
      else
        call around_faults(r, m, tail, some_x, some_df1, some_df2, values(first + 1), failures)
      end if
    end do
  end subroutine by_blocks

  pure subroutine by_derived_blocks(r, n, letters, x, df1, df2, values, failures, df3)
    type(request), intent(in) :: r
    integer, intent(in) :: n
    character(len=1), intent(in), contiguous :: letters(:)
    real(dp), intent(in), contiguous :: x(:), df1(:), df2(:)
    real(dp), intent(out) :: values(n)
    integer, intent(out) :: failures
    real(dp), intent(in), contiguous, optional :: df3(:)
    real(dp), dimension(block_size) :: some_x, a, b, c
    integer :: tail(block_size), first, m, i
    logical :: sound(5), kept(block_size)

    failures = 0
    c = no_df
    sound = .true.
    tail = tail_of(r, letters(1))
    do first = 0, n - 1, block_size
      m = min(block_size, n - first)
      do i = 1, merge(m, 0, size(letters) > 1)
        tail(i) = tail_of(r, letters(mod(first + i - 1, size(letters)) + 1))
      end do
      call load(r%x, x, first, some_x(:m), sound(1))
      call load(parameter_domain(r, 1), df1, first, a(:m), sound(2))
      call load(parameter_domain(r, 2), df2, first, b(:m), sound(3))
      if (present(df3)) call load(parameter_domain(r, 3), df3, first, c(:m), sound(4))
      sound(5) = count(tail(:m) == 0) == 0
      if (r%family == binomial) sound(5) = sound(5) .and. .not. any(is_fractional(r, a(:m)))
      if (.not. all(sound)) call mend(r, m, tail, some_x, a, b, kept, failures, c)
      call compute_derived(r%family, r%quantity, m, tail, some_x, a, b, c, values(first + 1))
      if (all(sound)) cycle
      where (.not. kept(:m)) values(first + 1:first + m) = not_a_number
    end do
  end subroutine by_derived_blocks

  ! Every faulty x is among the table's misses.
  pure subroutine by_table(table, r, n, letters, x, df1, df2, values, failures)
    real(dp), intent(in), contiguous :: table(:)
    type(request), intent(in) :: r
    integer, intent(in) :: n
    character(len=1), intent(in) :: letters(1)
    real(dp), intent(in) :: x(n), df1(1), df2(1)
    real(dp), intent(inout) :: values(n)
    integer, intent(out) :: failures
    real(dp) :: some_values(block_size)
    integer :: missed(block_size), done, m, some_failures

    failures = 0
    done = 0
    do while (done < n)
      if (is_summed(r, df1(1), df2(1))) then
        call sum_block(table, tail_of(r, letters(1)), n, x, df1(1), df2(1), values, done, missed, m)
      else
        call look_up(size(table), table, n, x, values, done, missed, m)
      end if
      if (m == 0) cycle
      call by_blocks(r, m, letters, x(missed(:m)), df1, df2, some_values, some_failures)
      values(missed(:m)) = some_values(:m)
      failures = failures + some_failures
    end do
  end subroutine by_table

  ! Does for the finite sum what look_up does for cells, on the next block.
  pure subroutine sum_block(terms, tail, n, x, df1, df2, values, done, missed, misses)
    integer, intent(in) :: tail, n
    real(dp), intent(in) :: terms(:), x(n), df1, df2
    real(dp), intent(inout) :: values(n)
    integer, intent(inout) :: done
    integer, intent(out) :: missed(block_size), misses
    real(dp) :: f(block_size)
    integer :: m, i
    logical :: sound

    m = min(block_size, n - done)
    call copy_checked(domain(least_f, most_f, .false., ""), m, x(done + 1), f, sound)
    misses = 0
    do i = 1, merge(0, m, sound)
      if (f(i) >= least_f .and. f(i) <= most_f) cycle
      misses = misses + 1
      missed(misses) = done + i
      f(i) = 1
    end do
    call binomial_sum(terms, tail, m, f, df1, df2, values(done + 1))
    done = done + m
  end subroutine sum_block

  pure subroutine around_faults(r, n, tail, x, df1, df2, values, failures)
    type(request), intent(in) :: r
    integer, intent(in) :: n, tail(n)
    real(dp), intent(in) :: x(n), df1(n), df2(n)
    real(dp), intent(out) :: values(n)
    integer, intent(inout) :: failures
    real(dp), dimension(n) :: safe_x, safe_df1, safe_df2
    logical :: kept(n)

    safe_x = x
    safe_df1 = df1
    safe_df2 = df2
    call mend(r, n, tail, safe_x, safe_df1, safe_df2, kept, failures)
    call compute(r%family, r%quantity, n, merge(tail, lower_tail, kept), safe_x, safe_df1, &
                 safe_df2, values)
    where (.not. kept) values = not_a_number
  end subroutine around_faults

  ! Puts harmless values in place of each element that is faulty or NaN, and counts the faulty.
  pure subroutine mend(r, n, tail, x, df1, df2, kept, failures, df3)
    type(request), intent(in) :: r
    integer, intent(in) :: n, tail(n)
    real(dp), intent(inout) :: x(n), df1(n), df2(n)
    logical, intent(out) :: kept(n)
    integer, intent(inout) :: failures
    real(dp), intent(inout), optional :: df3(n)

    kept = broken_rule(r, achar(tail), x, df1, df2, df3) == 0
    failures = failures + count(.not. kept)
    kept = kept .and. x == x .and. df1 == df1 .and. df2 == df2
    if (present(df3)) then
      kept = kept .and. df3 == df3
      where (.not. kept) df3 = 1
    end if
    where (.not. kept)
      x = min(r%x%most - 0.5_dp, 0.5_dp)
      df1 = 2
      df2 = merge(1, 2, r%family == binomial)
    end where
  end subroutine mend

  ! Fills part from source, taken as repeating for ever, after skipping some elements.
  pure subroutine load(allowed, source, skipped, part, sound)
    type(domain), intent(in) :: allowed
    real(dp), intent(in), contiguous :: source(:)
    integer, intent(in) :: skipped
    real(dp), intent(out), contiguous :: part(:)
    logical, intent(out) :: sound
    integer :: i

    if (size(source) == 1) then
      call copy_checked(allowed, 1, source, part, sound)
      part = source(1)
    else if (skipped + size(part) <= size(source)) then
      call copy_checked(allowed, size(part), source(skipped + 1:), part, sound)
    else
      call copy_checked(allowed, size(part), &
                        [(source(mod(skipped + i, size(source)) + 1), i=0, size(part) - 1)], part, &
                        sound)
    end if
  end subroutine load

end module ta_stats
