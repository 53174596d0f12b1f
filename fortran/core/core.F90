! The door to the core: each call goes to the best build of the kernels that the processor can run.
!
! The block routines take at most block_size elements. Their arguments must be valid and not NaN,
! and a df that the distribution lacks must still be a positive number.
module ta_core
  use, intrinsic :: iso_c_binding, only: c_int
  use ta_kernels, only: dp, the_area, the_deviate, baseline_compute => compute, &
    baseline_all => compute_all
#ifdef TAILAREA_ONE
  use ta_kernels_one, only: baseline_one => compute_one
#else
  use ta_kernels, only: baseline_one => compute_one
#endif
#ifdef TAILAREA_X86
  use ta_kernels_avx2, only: avx2_compute => compute, avx2_all => compute_all
  use ta_kernels_one_avx2, only: avx2_one => compute_one
  use ta_kernels_avx512, only: avx512_compute => compute, avx512_all => compute_all
#endif
  implicit none (type, external)
  private
  public :: compute, compute_one, compute_all, probability, deviate

  integer(c_int), bind(c, name="ta_known_level") :: known_level = -1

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

  pure real(dp) function compute_one(family, quantity, tail, x, df1, df2) result(y)
    integer, value, intent(in) :: family, quantity, tail
    real(dp), value, intent(in) :: x, df1, df2

#ifdef TAILAREA_X86
    if (known_level >= 1) then
      y = avx2_one(family, quantity, tail, x, df1, df2)
      return
    else if (simd_level() >= 1) then
      y = avx2_one(family, quantity, tail, x, df1, df2)
      return
    end if
#endif
    y = baseline_one(family, quantity, tail, x, df1, df2)
  end function compute_one

  pure subroutine compute_all(family, n, x, df1, df2, p, q, density)
    integer, intent(in) :: family, n
    real(dp), intent(in) :: x(n), df1(n), df2(n)
    real(dp), intent(out) :: p(n), q(n), density(n)

    select case (simd_level())
#ifdef TAILAREA_X86
    case (2)
      call avx512_all(family, n, x, df1, df2, p, q, density)
    case (1)
      call avx2_all(family, n, x, df1, df2, p, q, density)
#endif
    case default
      call baseline_all(family, n, x, df1, df2, p, q, density)
    end select
  end subroutine compute_all

  ! One tail area.
  pure real(dp) function probability(family, tail, x, df1, df2)
    integer, intent(in) :: family, tail
    real(dp), intent(in) :: x, df1, df2

    probability = compute_one(family, the_area, tail, x, df1, df2)
  end function probability

  ! One deviate.
  pure real(dp) function deviate(family, tail, p, df1, df2)
    integer, intent(in) :: family, tail
    real(dp), intent(in) :: p, df1, df2

    deviate = compute_one(family, the_deviate, tail, p, df1, df2)
  end function deviate

end module ta_core
