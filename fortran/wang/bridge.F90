! What Wang's routines take from the core, as external procedures that Fortran 77 can call.

! The chi-square areas below x.
subroutine wngchi(n, df, x, p)
  use ta_core, only: probabilities
  use ta_kernels, only: dp, block_size, chi_square, lower_tail
  implicit none (type, external)
  integer, intent(in) :: n
  real(dp), intent(in) :: df(n), x(n)
  real(dp), intent(out) :: p(n)
  integer, parameter :: lower(block_size) = lower_tail

  call probabilities(chi_square, n, lower, x, df, df, p)
end subroutine wngchi

! The t areas below |t|. The core's t starts at one degree of freedom; under that, t**2 is an F.
subroutine wngstu(n, df, t, p)
  use ta_core, only: probabilities
  use ta_kernels, only: dp, block_size, student, lower_tail, extreme_fisher_areas, exact_product
  implicit none (type, external)
  integer, intent(in) :: n
  real(dp), intent(in) :: df(n), t(n)
  real(dp), intent(out) :: p(n)
  integer, parameter :: lower(block_size) = lower_tail
  real(dp) :: inside, outside, slope
  integer :: i

  call probabilities(student, n, lower, abs(t), max(df, 1.0_dp), df, p)
  do i = 1, n
    if (df(i) >= 1 .or. t(i) == 0) cycle
    call extreme_fisher_areas(exact_product(fraction(t(i)), fraction(t(i))), 2*exponent(t(i)), &
                              1.0_dp, df(i), inside, outside, slope)
    p(i) = 1 - outside/2
  end do
end subroutine wngstu

! The F areas below f.
subroutine wngfis(n, df1, df2, f, p)
  use ta_core, only: probabilities
  use ta_kernels, only: dp, block_size, fisher, lower_tail
  implicit none (type, external)
  integer, intent(in) :: n
  real(dp), intent(in) :: df1(n), df2(n), f(n)
  real(dp), intent(out) :: p(n)
  integer, parameter :: lower(block_size) = lower_tail

  call probabilities(fisher, n, lower, f, df1, df2, p)
end subroutine wngfis

! Wilson and Hilferty's deviates, which the classic routines use too.
subroutine wngwil(n, df, x, z)
  use ta_kernels, only: dp, block_size, infinity, cube_root_deviates
  implicit none (type, external)
  integer, intent(in) :: n
  real(dp), intent(in) :: df(n), x(n)
  real(dp), intent(out) :: z(n)
  real(dp), parameter :: endless(block_size) = infinity

  call cube_root_deviates(n, x, df, df, endless, z)
end subroutine wngwil

! Paulson's deviates, likewise.
subroutine wngpau(n, df1, df2, f, z)
  use ta_kernels, only: dp, block_size, cube_root_deviates
  implicit none (type, external)
  integer, intent(in) :: n
  real(dp), intent(in) :: df1(n), df2(n), f(n)
  real(dp), intent(out) :: z(n)
  real(dp), parameter :: one(block_size) = 1

  call cube_root_deviates(n, f, one, df1, df2, z)
end subroutine wngpau

! wngfsr, from the best build of it that the processor can run. Its long series repay wide vectors.
subroutine wngfst(n, parity, df1, df2, f, p)
  use ta_core, only: simd_level
  use ta_kernels, only: dp
  implicit none (type, external)
  integer, intent(in) :: n, parity
  real(dp), intent(in) :: df1(n), df2(n), f(n)
  real(dp), intent(out) :: p(n)
  procedure() :: wngfsr, wn2fsr, wn5fsr

  select case (simd_level())
#ifdef TAILAREA_X86
  case (2)
    call wn5fsr(n, parity, df1, df2, f, p)
  case (1)
    call wn2fsr(n, parity, df1, df2, f, p)
#endif
  case default
    call wngfsr(n, parity, df1, df2, f, p)
  end select
end subroutine wngfst

real(dp) function wngnan()
  use ta_kernels, only: dp, not_a_number
  implicit none (type, external)

  wngnan = not_a_number
end function wngnan
