! Classic bounds and approximations for the normal, t, chi-square and F distributions.
!
! Each gives the published method's number, not the true value. An argument outside the conditions
! of the method gives NaN. A negative x or t of a symmetric distribution goes by symmetry.
module tailarea_classic
  use, intrinsic :: iso_fortran_env, only: dp => real64
  implicit none (type, external)
  private
  public :: boyd_bounds, soms_bounds, soms_normal, soms_t, pinkham_wilk, hill
  public :: wallace_t, wallace_t_inverse, wallace_t_bounds
  public :: wallace_chisq_bounds, wallace_chisq_tail_bounds
  public :: fisher_chisq, wilson_hilferty, paulson

  interface
    ! Bounds on the normal area above x (Boyd, 1959).
    elemental module subroutine boyd_bounds(x, lower, upper)
      implicit none (type, external)
      real(dp), intent(in) :: x
      real(dp), intent(out) :: lower, upper
    end subroutine boyd_bounds

    ! Bounds on the area above t, for df > 0 (Soms, 1980).
    elemental module subroutine soms_bounds(t, df, lower, upper)
      implicit none (type, external)
      real(dp), intent(in) :: t, df
      real(dp), intent(out) :: lower, upper
    end subroutine soms_bounds

    ! Soms's weighted mean of Boyd's bounds.
    elemental real(dp) module function soms_normal(x)
      implicit none (type, external)
      real(dp), intent(in) :: x
    end function soms_normal

    ! Soms's weighted mean of his own bounds, for df > 0.
    elemental real(dp) module function soms_t(t, df)
      implicit none (type, external)
      real(dp), intent(in) :: t, df
    end function soms_t

    ! The area above t /= 0 and a bound on its error, for df > 2 terms - 1 (Pinkham and Wilk, 1963).
    ! Without terms, the sum stops where more would not help.
    elemental module subroutine pinkham_wilk(t, df, area, bound, terms)
      implicit none (type, external)
      real(dp), intent(in) :: t, df
      real(dp), intent(out) :: area, bound
      integer, intent(in), optional :: terms
    end subroutine pinkham_wilk

    ! The area above t, for df > 1/2 (Hill, 1970).
    elemental real(dp) module function hill(t, df)
      implicit none (type, external)
      real(dp), intent(in) :: t, df
    end function hill

    ! The normal deviate of t (Wallace, 1959). form is "u", "u2", "u3", "u4", "u5" (the default) or
    ! "u6". u2 needs df > 1/2, u3 needs df >= 1/2, and the others df > 0.
    elemental real(dp) module function wallace_t(t, df, form)
      implicit none (type, external)
      real(dp), intent(in) :: t, df
      character(len=*), intent(in), optional :: form
    end function wallace_t

    ! The t for which wallace_t is z. The default form is "u4", and "u5" has no inverse.
    elemental real(dp) module function wallace_t_inverse(z, df, form)
      implicit none (type, external)
      real(dp), intent(in) :: z, df
      character(len=*), intent(in), optional :: form
    end function wallace_t_inverse

    ! Bounds on the normal deviate of t, for df >= 1/2 (Wallace's Theorem 3.1).
    elemental module subroutine wallace_t_bounds(t, df, lower, upper)
      implicit none (type, external)
      real(dp), intent(in) :: t, df
      real(dp), intent(out) :: lower, upper
    end subroutine wallace_t_bounds

    ! Bounds on the normal deviate of chi-square, for x > df > 0.37 (Wallace's Theorem 4.2).
    elemental module subroutine wallace_chisq_bounds(x, df, lower, upper)
      implicit none (type, external)
      real(dp), intent(in) :: x, df
      real(dp), intent(out) :: lower, upper
    end subroutine wallace_chisq_bounds

    ! Bounds on the chi-square area above x, for x > df > 0 (Wallace's Theorem 4.1).
    elemental module subroutine wallace_chisq_tail_bounds(x, df, lower, upper)
      implicit none (type, external)
      real(dp), intent(in) :: x, df
      real(dp), intent(out) :: lower, upper
    end subroutine wallace_chisq_tail_bounds

    ! The normal deviate of chi-square, for x >= 0 and df >= 1/2 (Fisher, 1925).
    elemental real(dp) module function fisher_chisq(x, df)
      implicit none (type, external)
      real(dp), intent(in) :: x, df
    end function fisher_chisq

    ! The normal deviate of chi-square, for x >= 0 and df > 0 (Wilson and Hilferty, 1931).
    elemental real(dp) module function wilson_hilferty(x, df)
      implicit none (type, external)
      real(dp), intent(in) :: x, df
    end function wilson_hilferty

    ! The normal deviate of F, for f >= 0 and positive df (Paulson, 1942).
    elemental real(dp) module function paulson(f, df1, df2)
      implicit none (type, external)
      real(dp), intent(in) :: f, df1, df2
    end function paulson
  end interface

end module tailarea_classic
