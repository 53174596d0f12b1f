! Any quantity of loc + scale X, from that of X.
module ta_rescaled
  use ta_kernels, only: dp, not_a_number, the_deviate, the_log_deviate, the_density, &
    the_log_density
  use ta_requests, only: request, broken_rule, no_tail, outside, positive
  use ta_stats, only: evaluate, value_of
  implicit none (type, external)
  private
  public :: evaluate_one, evaluate_rescaled, is_bad_scale

contains

  elemental logical function is_bad_scale(scale)
    real(dp), intent(in) :: scale

    is_bad_scale = outside(positive, scale)
  end function is_bad_scale

  ! As evaluate does, but each input has one element or n.
  pure subroutine evaluate_rescaled(r, n, x, df1, df2, df3, loc, scale, values, failures, table)
    type(request), intent(in) :: r
    integer, intent(in) :: n
    real(dp), intent(in), contiguous :: x(:), df1(:), df2(:), df3(:), loc(:), scale(:)
    real(dp), intent(out) :: values(n)
    integer, intent(out) :: failures
    real(dp), intent(in), contiguous, optional :: table(:)
    real(dp), allocatable :: standard(:)
    integer :: i

    if (r%quantity == the_deviate .or. r%quantity == the_log_deviate) then
      call of_standard(x, values, failures)
      do i = 1, n
        values(i) = nth(loc, i) + (nth(scale, i)*values(i))
      end do
    else if (n == 1) then
      call of_standard([(x(1) - loc(1))/scale(1)], values, failures)
    else
      allocate (standard(n))
      if (size(x) == n .and. size(loc) + size(scale) == 2) then
        standard = (x - loc(1))/scale(1)
      else
        do i = 1, n
          standard(i) = (nth(x, i) - nth(loc, i))/nth(scale, i)
        end do
      end if
      call of_standard(standard, values, failures)
    end if

    if (size(scale) == 1) then
      if (r%quantity == the_density) values = values/scale(1)
      if (r%quantity == the_log_density) values = values - log(scale(1))
    else
      if (r%quantity == the_density) values = values/scale
      if (r%quantity == the_log_density) values = values - log(scale)
    end if
    if (all(scale > 0)) return
    failures = failures + count(is_bad_scale(scale))
    do i = 1, n
      if (is_bad_scale(nth(scale, i))) values(i) = not_a_number
    end do

  contains

    pure subroutine of_standard(z, found, faults)
      real(dp), intent(in), contiguous :: z(:)
      real(dp), intent(out) :: found(n)
      integer, intent(out) :: faults

      if (n == 1 .and. .not. present(table)) then
        call evaluate_one(r, no_tail, z(1), df1(1), df2(1), df3(1), found(1), faults)
      else
        call evaluate(r, n, [no_tail], z, df1, df2, found, faults, table, df3)
      end if
    end subroutine of_standard

  end subroutine evaluate_rescaled

  ! One result, and a positive number if it breaks a rule.
  pure subroutine evaluate_one(r, letter, x, df1, df2, df3, value, fault)
    type(request), intent(in) :: r
    character(len=1), intent(in) :: letter
    real(dp), intent(in) :: x, df1, df2, df3
    real(dp), intent(out) :: value
    integer, intent(out) :: fault

    value = value_of(r, letter, x, df1, df2, df3)
    fault = 0
    if (value /= value) fault = broken_rule(r, letter, x, df1, df2, df3)
  end subroutine evaluate_one

  pure real(dp) function nth(array, i)
    real(dp), intent(in), contiguous :: array(:)
    integer, intent(in) :: i

    nth = array(min(i, size(array)))
  end function nth

end module ta_rescaled
