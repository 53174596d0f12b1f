! The door to the core: each call goes to the best build of the kernels that the processor can run.
!
! The block routines take at most block_size elements. Their arguments must be valid and not NaN,
! and a df that the distribution lacks must still be a positive number.
module ta_core
  use, intrinsic :: iso_c_binding, only: c_int
  use ta_kernels, only: dp, the_area, the_deviate, baseline_compute => compute, &
    baseline_beta => compute_beta
#ifdef TAILAREA_X86
  use ta_kernels_avx2, only: avx2_compute => compute, avx2_beta => compute_beta
  use ta_kernels_avx512, only: avx512_compute => compute, avx512_beta => compute_beta
#endif
  implicit none (type, external)
  private
  public :: compute, compute_beta, probability, deviate

#ifdef TAILAREA_X86
  interface
    pure integer(c_int) function simd_level() bind(c, name="ta_simd_level")
      import :: c_int
      implicit none (type, external)
    end function simd_level
  end interface
#endif

contains

#ifndef TAILAREA_X86
  pure integer(c_int) function simd_level()
    simd_level = 0
  end function simd_level
#endif

  pure subroutine compute(family, quantity, n, tail, x, df1, df2, values)
    integer, intent(in) :: family, quantity, n, tail(n)
    real(dp), intent(in) :: x(n), df1(n), df2(n)
    real(dp), intent(out) :: values(n)

    select case (simd_level())
#ifdef TAILAREA_X86
    case (2)
      call avx512_compute(family, quantity, n, tail, x, df1, df2, values)
    case (1)
      call avx2_compute(family, quantity, n, tail, x, df1, df2, values)
#endif
    case default
      call baseline_compute(family, quantity, n, tail, x, df1, df2, values)
    end select
  end subroutine compute

  pure subroutine compute_beta(n, x, a, b, p, q, density)
    integer, intent(in) :: n
    real(dp), intent(in) :: x(n), a(n), b(n)
    real(dp), intent(out) :: p(n), q(n), density(n)

    select case (simd_level())
#ifdef TAILAREA_X86
    case (2)
      call avx512_beta(n, x, a, b, p, q, density)
    case (1)
      call avx2_beta(n, x, a, b, p, q, density)
#endif
    case default
      call baseline_beta(n, x, a, b, p, q, density)
    end select
  end subroutine compute_beta

  ! One tail area.
  pure real(dp) function probability(family, tail, x, df1, df2)
    integer, intent(in) :: family, tail
    real(dp), intent(in) :: x, df1, df2
    real(dp) :: p(1)

    call compute(family, the_area, 1, [tail], [x], [df1], [df2], p)
    probability = p(1)
  end function probability

  ! One deviate.
  pure real(dp) function deviate(family, tail, p, df1, df2)
    integer, intent(in) :: family, tail
    real(dp), intent(in) :: p, df1, df2
    real(dp) :: x(1)

    call compute(family, the_deviate, 1, [tail], [p], [df1], [df2], x)
    deviate = x(1)
  end function deviate

end module ta_core
