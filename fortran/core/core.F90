! The door to the core: each call goes to the best build of the kernels that the processor can run.
!
! The block routines take at most block_size elements. Their arguments must be valid and not NaN,
! and a df that the distribution lacks must still be a positive number.
module ta_core
  use, intrinsic :: iso_c_binding, only: c_int
  use ta_kernels, only: dp, beta, least_area, lower_tail, normal, the_area, &
    the_deviate, baseline_compute => compute, baseline_all => compute_all, &
    baseline_derived => compute_derived
#ifdef TAILAREA_ONE
  use ta_single_one, only: baseline_area => single_area, baseline_deviate => single_normal_deviate
#else
  use ta_single, only: baseline_area => single_area, baseline_deviate => single_normal_deviate
#endif
#ifdef TAILAREA_X86
  use ta_kernels_avx2, only: avx2_compute => compute, avx2_all => compute_all, &
    avx2_derived => compute_derived
  use ta_kernels_avx512, only: avx512_compute => compute, avx512_all => compute_all, &
    avx512_derived => compute_derived
  use ta_single_one_avx2, only: avx2_area => single_area, avx2_deviate => single_normal_deviate
#endif
  implicit none (type, external)
  private
  public :: compute, compute_all, compute_derived, compute_one, quick_normal_deviate
  public :: probability, deviate

  ! No deviate is so large. Unlike NaN, it can be tested for under -ffast-math.
  real(dp), parameter, public :: no_short_way = huge(1.0_dp)

#ifdef TAILAREA_X86
  ! What simd_level has found, or -1 before its first call. The short ways open after that.
  integer(c_int), bind(c, name="ta_known_level") :: known_level = -1

  interface
    pure integer(c_int) function simd_level() bind(c, name="ta_simd_level")
      import :: c_int
      implicit none (type, external)
    end function simd_level
  end interface
#else
  integer(c_int), bind(c, name="ta_known_level") :: known_level = 0
#endif

contains

  pure subroutine compute(family, quantity, n, tail, x, df1, df2, values)
    integer, intent(in) :: family, quantity, n, tail(n)
    real(dp), intent(in) :: x(n), df1(n), df2(n)
    real(dp), intent(out) :: values(n)

#ifdef TAILAREA_X86
    if (simd_level() == 2) call avx512_compute(family, quantity, n, tail, x, df1, df2, values)
    if (simd_level() == 1) call avx2_compute(family, quantity, n, tail, x, df1, df2, values)
    if (simd_level() > 0) return
#endif
    call baseline_compute(family, quantity, n, tail, x, df1, df2, values)
  end subroutine compute

  pure subroutine compute_all(family, n, x, df1, df2, p, q, density)
    integer, intent(in) :: family, n
    real(dp), intent(in) :: x(n), df1(n), df2(n)
    real(dp), intent(out) :: p(n), q(n), density(n)

#ifdef TAILAREA_X86
    if (simd_level() == 2) call avx512_all(family, n, x, df1, df2, p, q, density)
    if (simd_level() == 1) call avx2_all(family, n, x, df1, df2, p, q, density)
    if (simd_level() > 0) return
#endif
    call baseline_all(family, n, x, df1, df2, p, q, density)
  end subroutine compute_all

  ! For the families after beta, which the other routines here do not take.
  pure subroutine compute_derived(family, quantity, n, tail, x, a, b, c, values)
    integer, intent(in) :: family, quantity, n, tail(n)
    real(dp), intent(in) :: x(n), a(n), b(n), c(n)
    real(dp), intent(out) :: values(n)

#ifdef TAILAREA_X86
    if (simd_level() == 2) call avx512_derived(family, quantity, n, tail, x, a, b, c, values)
    if (simd_level() == 1) call avx2_derived(family, quantity, n, tail, x, a, b, c, values)
    if (simd_level() > 0) return
#endif
    call baseline_derived(family, quantity, n, tail, x, a, b, c, values)
  end subroutine compute_derived

  ! The same bits as compute gives, by the shortest way.
  pure real(dp) function compute_one(family, quantity, tail, x, df1, df2) result(y)
    integer, value, intent(in) :: family, quantity, tail
    real(dp), value, intent(in) :: x, df1, df2

    if (quantity /= the_area .or. family == beta .or. known_level < 0) then
      y = other_one(family, quantity, tail, x, df1, df2)
      return
    end if
#ifdef TAILAREA_X86
    if (known_level > 0) y = avx2_area(family, tail, x, df1, df2)
    if (known_level > 0) return
#endif
    y = baseline_area(family, tail, x, df1, df2)
  end function compute_one

  ! The normal deviate for a lower tail, or no_short_way. p may be anything.
  pure real(dp) function quick_normal_deviate(p) result(z)
    real(dp), value, intent(in) :: p

    z = no_short_way
    if (p /= p .or. known_level < 0) return
    if (p < least_area .or. p >= 1) return
#ifdef TAILAREA_X86
    if (known_level > 0) z = avx2_deviate(p)
    if (known_level > 0) return
#endif
    z = baseline_deviate(p)
  end function quick_normal_deviate

  pure real(dp) function other_one(family, quantity, tail, x, df1, df2) result(y)
    integer, value, intent(in) :: family, quantity, tail
    real(dp), value, intent(in) :: x, df1, df2
    real(dp) :: values(1)

    if (quantity == the_deviate .and. family == normal .and. tail == lower_tail) then
      y = quick_normal_deviate(x)
      if (y /= no_short_way) return
    end if
    call compute((family), (quantity), 1, [tail], [x], [df1], [df2], values)
    y = values(1)
  end function other_one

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
