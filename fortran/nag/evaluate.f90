! Checks arguments against a routine's contract and calls the core. An element that breaks a rule
! gives zero and its IFAIL. One that holds a NaN gives NaN and no error. Nothing here prints or
! stops.
module ta_nag_evaluate
  use ta_core, only: beta_areas, deviates, probabilities
  use ta_kernels, only: dp, block_size, not_a_number, lower_tail, upper_tail, both_tails, &
    between_tails
  use ta_nag_contracts, only: contract, contracts, beta_shape, beta_x, two_tails, four_tails, &
    domain, all_inside, outside
  use ta_table, only: is_worth_tabulating, look_up, table_size, tabulate
  implicit none (type, external)
  private
  public :: evaluate_one, evaluate_many, table_pays, build_table, evaluate_by_table, evaluate_beta

contains

  ! Arguments that the routine lacks must be 1.
  pure subroutine evaluate_one(id, letter, x, df1, df2, value, ifail)
    integer, intent(in) :: id
    character(len=1), intent(in) :: letter
    real(dp), intent(in) :: x, df1, df2
    real(dp), intent(out) :: value
    integer, intent(out) :: ifail
    real(dp) :: values(1)
    integer :: tail

    tail = tail_of(contracts(id), letter)
    ifail = fault(contracts(id), tail, x, df1, df2)
    if (ifail /= 0) then
      value = 0
    else if (x /= x .or. df1 /= df1 .or. df2 /= df2) then
      value = not_a_number
    else
      call compute(contracts(id), 1, [tail], [x], [df1], [df2], values)
      value = values(1)
    end if
  end subroutine evaluate_one

  ! n results, from inputs that repeat when they run out.
  pure subroutine evaluate_many(id, n, letters, x, df1, df2, values, ifails, failures)
    integer, intent(in) :: id, n
    character(len=1), intent(in), contiguous :: letters(:)
    real(dp), intent(in), contiguous :: x(:), df1(:), df2(:)
    real(dp), intent(out) :: values(n)
    integer, intent(out) :: ifails(n), failures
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
          tail(i) = tail_of(contracts(id), letters(mod(first + i - 1, size(letters)) + 1))
        end do
        sound(1) = count(tail(:m) == 0) == 0
      else if (fresh) then
        tail(:m) = tail_of(contracts(id), letters(1))
        sound(1) = tail(1) /= 0
      end if
      if (fresh .or. size(x) > 1) call load(contracts(id)%x, x, first, some_x(:m), sound(2))
      if (fresh .or. size(df1) > 1) call load(contracts(id)%df, df1, first, some_df1(:m), sound(3))
      if (fresh .or. size(df2) > 1) call load(contracts(id)%df, df2, first, some_df2(:m), sound(4))
      fresh = .false.

      associate (value => values(first + 1:first + m), ifail => ifails(first + 1:first + m))
        if (all(sound)) then
          call compute(contracts(id), m, tail, some_x, some_df1, some_df2, value)
          ifail = 0
        else
          call compute_around_faults(contracts(id), m, tail, some_x, some_df1, some_df2, value, &
                                     ifail)
          failures = failures + count(ifail /= 0)
        end if
      end associate
    end do
  end subroutine evaluate_many

  ! Whether a table pays for n results with one tail and df.
  pure logical function table_pays(id, n, letter, df1, df2)
    integer, intent(in) :: id, n
    character(len=1), intent(in) :: letter
    real(dp), intent(in) :: df1, df2

    table_pays = contracts(id)%x_name /= "P" .and. tail_of(contracts(id), letter) /= 0 &
                 .and. is_worth_tabulating(contracts(id)%family, n, df1, df2)
  end function table_pays

  pure subroutine build_table(id, letter, df1, df2, table)
    integer, intent(in) :: id
    character(len=1), intent(in) :: letter
    real(dp), intent(in) :: df1, df2
    real(dp), intent(out) :: table(table_size)

    call tabulate(contracts(id)%family, tail_of(contracts(id), letter), df1, df2, table)
  end subroutine build_table

  ! As evaluate_many, with a table for its one tail and df. Every faulty x is among the misses.
  pure subroutine evaluate_by_table(table, id, n, letter, x, df1, df2, values, ifails, failures)
    real(dp), intent(in) :: table(table_size)
    integer, intent(in) :: id, n
    character(len=1), intent(in) :: letter
    real(dp), intent(in) :: x(n), df1, df2
    real(dp), intent(inout) :: values(n)
    integer, intent(out) :: ifails(n), failures
    real(dp) :: some_values(block_size)
    integer :: missed(block_size), some_ifails(block_size), done, m, some_failures

    ifails = 0
    failures = 0
    done = 0
    do while (done < n)
      call look_up(table, n, x, values, done, missed, m)
      call evaluate_many(id, m, [letter], x(missed(:m)), [df1], [df2], some_values, some_ifails, &
                         some_failures)
      values(missed(:m)) = some_values(:m)
      ifails(missed(:m)) = some_ifails(:m)
      failures = failures + some_failures
    end do
  end subroutine evaluate_by_table

  ! G01EEF, for at most block_size elements.
  pure subroutine evaluate_beta(n, x, a, b, p, q, pdf, ifails)
    integer, intent(in) :: n
    real(dp), intent(in) :: x(n), a(n), b(n)
    real(dp), intent(out) :: p(n), q(n), pdf(n)
    integer, intent(out) :: ifails(n)
    logical :: sound(n)

    ifails = merge(2, 0, outside(beta_shape, a) .or. outside(beta_shape, b))
    where (outside(beta_x, x)) ifails = 1
    sound = ifails == 0 .and. x == x .and. a == a .and. b == b
    call beta_areas(n, merge(x, 0.5_dp, sound), merge(a, 1.0_dp, sound), merge(b, 1.0_dp, sound), &
                    p, q, pdf)
    where (.not. sound)
      p = merge(not_a_number, 0.0_dp, ifails == 0)
      q = p
      pdf = p
    end where
  end subroutine evaluate_beta

  pure subroutine compute(c, n, tail, x, df1, df2, values)
    type(contract), intent(in) :: c
    integer, intent(in) :: n, tail(n)
    real(dp), intent(in) :: x(n), df1(n), df2(n)
    real(dp), intent(out) :: values(n)

    if (c%x_name == "P") then
      call deviates(c%family, n, tail, x, df1, df2, values)
    else
      call probabilities(c%family, n, tail, x, df1, df2, values)
    end if
  end subroutine compute

  ! The core sees harmless values in place of each element that is faulty or NaN.
  pure subroutine compute_around_faults(c, n, tail, x, df1, df2, values, ifails)
    type(contract), intent(in) :: c
    integer, intent(in) :: n, tail(n)
    real(dp), intent(in) :: x(n), df1(n), df2(n)
    real(dp), intent(out) :: values(n)
    integer, intent(out) :: ifails(n)
    logical :: sound(n)

    ifails = fault(c, tail, x, df1, df2)
    sound = ifails == 0 .and. x == x .and. df1 == df1 .and. df2 == df2
    call compute(c, n, merge(tail, lower_tail, sound), merge(x, 0.5_dp, sound), &
                 merge(df1, 2.0_dp, sound), merge(df2, 2.0_dp, sound), values)
    where (.not. sound) values = merge(not_a_number, 0.0_dp, ifails == 0)
  end subroutine compute_around_faults

  ! Fills part from source, taken as repeating for ever, after skipping some elements.
  pure subroutine load(allowed, source, skipped, part, sound)
    type(domain), intent(in) :: allowed
    real(dp), intent(in), contiguous :: source(:)
    integer, intent(in) :: skipped
    real(dp), intent(out), contiguous :: part(:)
    logical, intent(out) :: sound
    integer :: i

    if (size(source) == 1) then
      part = source(1)
    else if (skipped + size(part) <= size(source)) then
      part = source(skipped + 1:skipped + size(part))
    else
      do i = 1, size(part)
        part(i) = source(mod(skipped + i - 1, size(source)) + 1)
      end do
    end if
    sound = all_inside(allowed, size(part), part)
  end subroutine load

  ! The core's code for a tail, in either case, or 0 for a letter that the routine does not take.
  elemental integer function tail_of(c, letter) result(tail)
    type(contract), intent(in) :: c
    character(len=1), intent(in) :: letter

    tail = ibclr(iachar(letter), 5)
    if (c%tails /= two_tails .and. c%tails /= four_tails) then
      tail = c%tails
    else if (tail == both_tails .or. tail == between_tails) then
      if (c%tails == two_tails) tail = 0
    else if (tail /= lower_tail .and. tail /= upper_tail) then
      tail = 0
    end if
  end function tail_of

  ! The IFAIL for one element. NaN breaks no rule.
  elemental integer function fault(c, tail, x, df1, df2)
    type(contract), intent(in) :: c
    integer, intent(in) :: tail
    real(dp), intent(in) :: x, df1, df2

    if (tail == 0) then
      fault = 1
    else if (outside(c%x, x)) then
      fault = c%x_ifail
    else if (outside(c%df, df1) .or. outside(c%df, df2)) then
      fault = c%df_ifail
    else
      fault = 0
    end if
  end function fault

end module ta_nag_evaluate
