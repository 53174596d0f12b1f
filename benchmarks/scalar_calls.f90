! Times G01EBF and Rmath's pt, one value to a call, on each workload's t and df from standard input.
! Prints the nanoseconds for a call of each.
program scalar_calls
  use, intrinsic :: iso_c_binding, only: c_double, c_int
  use, intrinsic :: iso_fortran_env, only: input_unit, int64
  use nag_library, only: g01ebf
  implicit none (type, external)

  interface
    real(c_double) function pt(x, df, lower, logarithm) bind(c)
      import :: c_double, c_int
      implicit none (type, external)
      real(c_double), value, intent(in) :: x, df
      integer(c_int), value, intent(in) :: lower, logarithm
    end function pt
  end interface

  real(c_double), allocatable :: t(:), df(:), ours(:), theirs(:)
  real(c_double) :: best(2)
  integer(int64) :: ticks(3), rate
  integer :: n, i, round, ifail

  read (input_unit, *) n
  allocate (t(n), df(n), ours(n), theirs(n))
  read (input_unit, *) (t(i), df(i), i=1, n)
  best = huge(best)
  do round = 1, 7
    call system_clock(ticks(1), rate)
    do i = 1, n
      ifail = 0
      ours(i) = g01ebf("U", t(i), df(i), ifail)
    end do
    call system_clock(ticks(2))
    do i = 1, n
      theirs(i) = pt(t(i), df(i), 0, 0)
    end do
    call system_clock(ticks(3))
    best = min(best, real(ticks(2:) - ticks(:2), c_double))
  end do
  if (maxval(abs(ours - theirs)) > 1e-12_c_double) error stop "the two disagree"
  print *, best*1e9_c_double/real(rate*n, c_double)
end program scalar_calls
