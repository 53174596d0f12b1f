! Explicit interfaces to the external routines. Each name also takes a 64-bit IFAIL.
module nag_library_interfaces
  use, intrinsic :: iso_fortran_env, only: int64, real32, nag_wp => real64
  implicit none (type, external)
  private
  public :: nag_wp, g01eaf, g01ebf, g01ecf, g01edf, g01eef, g01faf, g01fbf, g01fcf, g01fdf, g01cef
  public :: g01sbf, g01scf, g01sdf, s15abf, s15acf, g01ebe, x04aaf

  interface g01eaf
    real(nag_wp) function g01eaf(tail, x, ifail)
      import :: nag_wp
      implicit none (type, external)
      character(len=1), intent(in) :: tail
      real(nag_wp), intent(in) :: x
      integer, intent(inout) :: ifail
    end function g01eaf
    module procedure g01eaf_int64
  end interface g01eaf

  interface g01ebf
    real(nag_wp) function g01ebf(tail, t, df, ifail)
      import :: nag_wp
      implicit none (type, external)
      character(len=1), intent(in) :: tail
      real(nag_wp), intent(in) :: t, df
      integer, intent(inout) :: ifail
    end function g01ebf
    module procedure g01ebf_int64
  end interface g01ebf

  interface g01ecf
    real(nag_wp) function g01ecf(tail, x, df, ifail)
      import :: nag_wp
      implicit none (type, external)
      character(len=1), intent(in) :: tail
      real(nag_wp), intent(in) :: x, df
      integer, intent(inout) :: ifail
    end function g01ecf
    module procedure g01ecf_int64
  end interface g01ecf

  interface g01edf
    real(nag_wp) function g01edf(tail, f, df1, df2, ifail)
      import :: nag_wp
      implicit none (type, external)
      character(len=1), intent(in) :: tail
      real(nag_wp), intent(in) :: f, df1, df2
      integer, intent(inout) :: ifail
    end function g01edf
    module procedure g01edf_int64
  end interface g01edf

  interface g01faf
    real(nag_wp) function g01faf(tail, p, ifail)
      import :: nag_wp
      implicit none (type, external)
      character(len=1), intent(in) :: tail
      real(nag_wp), intent(in) :: p
      integer, intent(inout) :: ifail
    end function g01faf
    module procedure g01faf_int64
  end interface g01faf

  interface g01fbf
    real(nag_wp) function g01fbf(tail, p, df, ifail)
      import :: nag_wp
      implicit none (type, external)
      character(len=1), intent(in) :: tail
      real(nag_wp), intent(in) :: p, df
      integer, intent(inout) :: ifail
    end function g01fbf
    module procedure g01fbf_int64
  end interface g01fbf

  interface g01fcf
    real(nag_wp) function g01fcf(p, df, ifail)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: p, df
      integer, intent(inout) :: ifail
    end function g01fcf
    module procedure g01fcf_int64
  end interface g01fcf

  interface g01fdf
    real(nag_wp) function g01fdf(p, df1, df2, ifail)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: p, df1, df2
      integer, intent(inout) :: ifail
    end function g01fdf
    module procedure g01fdf_int64
  end interface g01fdf

  interface g01cef
    real(nag_wp) function g01cef(p, ifail)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: p
      integer, intent(inout) :: ifail
    end function g01cef
    module procedure g01cef_int64
  end interface g01cef

  interface s15abf
    real(nag_wp) function s15abf(x, ifail)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: x
      integer, intent(inout) :: ifail
    end function s15abf
    module procedure s15abf_int64
  end interface s15abf

  interface s15acf
    real(nag_wp) function s15acf(x, ifail)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: x
      integer, intent(inout) :: ifail
    end function s15acf
    module procedure s15acf_int64
  end interface s15acf

  interface g01eef
    subroutine g01eef(x, a, b, tol, p, q, pdf, ifail)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: x, a, b, tol
      real(nag_wp), intent(out) :: p, q, pdf
      integer, intent(inout) :: ifail
    end subroutine g01eef
    module procedure g01eef_int64
  end interface g01eef

  interface g01sbf
    subroutine g01sbf(ltail, tail, lt, t, ldf, df, p, ivalid, ifail)
      import :: nag_wp
      implicit none (type, external)
      integer, intent(in) :: ltail, lt, ldf
      character(len=1), intent(in) :: tail(ltail)
      real(nag_wp), intent(in) :: t(lt), df(ldf)
      real(nag_wp), intent(out) :: p(max(ltail, lt, ldf))
      integer, intent(out) :: ivalid(max(ltail, lt, ldf))
      integer, intent(inout) :: ifail
    end subroutine g01sbf
    module procedure g01sbf_int64
  end interface g01sbf

  interface g01scf
    subroutine g01scf(ltail, tail, lx, x, ldf, df, p, ivalid, ifail)
      import :: nag_wp
      implicit none (type, external)
      integer, intent(in) :: ltail, lx, ldf
      character(len=1), intent(in) :: tail(ltail)
      real(nag_wp), intent(in) :: x(lx), df(ldf)
      real(nag_wp), intent(out) :: p(max(ltail, lx, ldf))
      integer, intent(out) :: ivalid(max(ltail, lx, ldf))
      integer, intent(inout) :: ifail
    end subroutine g01scf
    module procedure g01scf_int64
  end interface g01scf

  interface g01sdf
    subroutine g01sdf(ltail, tail, lf, f, ldf1, df1, ldf2, df2, p, ivalid, ifail)
      import :: nag_wp
      implicit none (type, external)
      integer, intent(in) :: ltail, lf, ldf1, ldf2
      character(len=1), intent(in) :: tail(ltail)
      real(nag_wp), intent(in) :: f(lf), df1(ldf1), df2(ldf2)
      real(nag_wp), intent(out) :: p(max(ltail, lf, ldf1, ldf2))
      integer, intent(out) :: ivalid(max(ltail, lf, ldf1, ldf2))
      integer, intent(inout) :: ifail
    end subroutine g01sdf
    module procedure g01sdf_int64
  end interface g01sdf

  interface
    real(real32) function g01ebe(tail, t, df, ifail)
      import :: real32
      implicit none (type, external)
      character(len=1), intent(in) :: tail
      real(real32), intent(in) :: t, df
      integer, intent(inout) :: ifail
    end function g01ebe

    ! nerr has no intent: it is a constant when it sets the unit, and a variable when it reads it.
    subroutine x04aaf(iflag, nerr)
      implicit none (type, external)
      integer, intent(in) :: iflag
      ! allow(missing-intent)
      integer :: nerr
    end subroutine x04aaf
  end interface

contains

  ! Every value other than 1 and -1 means the same as 0, however its low half reads.
  pure integer function narrowed(ifail)
    integer(int64), intent(in) :: ifail

    narrowed = 0
    if (ifail == 1 .or. ifail == -1) narrowed = int(ifail)
  end function narrowed

  real(nag_wp) function g01eaf_int64(tail, x, ifail)
    character(len=1), intent(in) :: tail
    real(nag_wp), intent(in) :: x
    integer(int64), intent(inout) :: ifail
    integer :: narrow

    narrow = narrowed(ifail)
    g01eaf_int64 = g01eaf(tail, x, narrow)
    ifail = narrow
  end function g01eaf_int64

  real(nag_wp) function g01ebf_int64(tail, t, df, ifail)
    character(len=1), intent(in) :: tail
    real(nag_wp), intent(in) :: t, df
    integer(int64), intent(inout) :: ifail
    integer :: narrow

    narrow = narrowed(ifail)
    g01ebf_int64 = g01ebf(tail, t, df, narrow)
    ifail = narrow
  end function g01ebf_int64

  real(nag_wp) function g01ecf_int64(tail, x, df, ifail)
    character(len=1), intent(in) :: tail
    real(nag_wp), intent(in) :: x, df
    integer(int64), intent(inout) :: ifail
    integer :: narrow

    narrow = narrowed(ifail)
    g01ecf_int64 = g01ecf(tail, x, df, narrow)
    ifail = narrow
  end function g01ecf_int64

  real(nag_wp) function g01edf_int64(tail, f, df1, df2, ifail)
    character(len=1), intent(in) :: tail
    real(nag_wp), intent(in) :: f, df1, df2
    integer(int64), intent(inout) :: ifail
    integer :: narrow

    narrow = narrowed(ifail)
    g01edf_int64 = g01edf(tail, f, df1, df2, narrow)
    ifail = narrow
  end function g01edf_int64

  real(nag_wp) function g01faf_int64(tail, p, ifail)
    character(len=1), intent(in) :: tail
    real(nag_wp), intent(in) :: p
    integer(int64), intent(inout) :: ifail
    integer :: narrow

    narrow = narrowed(ifail)
    g01faf_int64 = g01faf(tail, p, narrow)
    ifail = narrow
  end function g01faf_int64

  real(nag_wp) function g01fbf_int64(tail, p, df, ifail)
    character(len=1), intent(in) :: tail
    real(nag_wp), intent(in) :: p, df
    integer(int64), intent(inout) :: ifail
    integer :: narrow

    narrow = narrowed(ifail)
    g01fbf_int64 = g01fbf(tail, p, df, narrow)
    ifail = narrow
  end function g01fbf_int64

  real(nag_wp) function g01fcf_int64(p, df, ifail)
    real(nag_wp), intent(in) :: p, df
    integer(int64), intent(inout) :: ifail
    integer :: narrow

    narrow = narrowed(ifail)
    g01fcf_int64 = g01fcf(p, df, narrow)
    ifail = narrow
  end function g01fcf_int64

  real(nag_wp) function g01fdf_int64(p, df1, df2, ifail)
    real(nag_wp), intent(in) :: p, df1, df2
    integer(int64), intent(inout) :: ifail
    integer :: narrow

    narrow = narrowed(ifail)
    g01fdf_int64 = g01fdf(p, df1, df2, narrow)
    ifail = narrow
  end function g01fdf_int64

  real(nag_wp) function g01cef_int64(p, ifail)
    real(nag_wp), intent(in) :: p
    integer(int64), intent(inout) :: ifail
    integer :: narrow

    narrow = narrowed(ifail)
    g01cef_int64 = g01cef(p, narrow)
    ifail = narrow
  end function g01cef_int64

  real(nag_wp) function s15abf_int64(x, ifail)
    real(nag_wp), intent(in) :: x
    integer(int64), intent(inout) :: ifail
    integer :: narrow

    narrow = narrowed(ifail)
    s15abf_int64 = s15abf(x, narrow)
    ifail = narrow
  end function s15abf_int64

  real(nag_wp) function s15acf_int64(x, ifail)
    real(nag_wp), intent(in) :: x
    integer(int64), intent(inout) :: ifail
    integer :: narrow

    narrow = narrowed(ifail)
    s15acf_int64 = s15acf(x, narrow)
    ifail = narrow
  end function s15acf_int64

  subroutine g01eef_int64(x, a, b, tol, p, q, pdf, ifail)
    real(nag_wp), intent(in) :: x, a, b, tol
    real(nag_wp), intent(out) :: p, q, pdf
    integer(int64), intent(inout) :: ifail
    integer :: narrow

    narrow = narrowed(ifail)
    call g01eef(x, a, b, tol, p, q, pdf, narrow)
    ifail = narrow
  end subroutine g01eef_int64

  subroutine g01sbf_int64(ltail, tail, lt, t, ldf, df, p, ivalid, ifail)
    integer, intent(in) :: ltail, lt, ldf
    character(len=1), intent(in) :: tail(ltail)
    real(nag_wp), intent(in) :: t(lt), df(ldf)
    real(nag_wp), intent(out) :: p(max(ltail, lt, ldf))
    integer, intent(out) :: ivalid(max(ltail, lt, ldf))
    integer(int64), intent(inout) :: ifail
    integer :: narrow

    narrow = narrowed(ifail)
    call g01sbf(ltail, tail, lt, t, ldf, df, p, ivalid, narrow)
    ifail = narrow
  end subroutine g01sbf_int64

  subroutine g01scf_int64(ltail, tail, lx, x, ldf, df, p, ivalid, ifail)
    integer, intent(in) :: ltail, lx, ldf
    character(len=1), intent(in) :: tail(ltail)
    real(nag_wp), intent(in) :: x(lx), df(ldf)
    real(nag_wp), intent(out) :: p(max(ltail, lx, ldf))
    integer, intent(out) :: ivalid(max(ltail, lx, ldf))
    integer(int64), intent(inout) :: ifail
    integer :: narrow

    narrow = narrowed(ifail)
    call g01scf(ltail, tail, lx, x, ldf, df, p, ivalid, narrow)
    ifail = narrow
  end subroutine g01scf_int64

  subroutine g01sdf_int64(ltail, tail, lf, f, ldf1, df1, ldf2, df2, p, ivalid, ifail)
    integer, intent(in) :: ltail, lf, ldf1, ldf2
    character(len=1), intent(in) :: tail(ltail)
    real(nag_wp), intent(in) :: f(lf), df1(ldf1), df2(ldf2)
    real(nag_wp), intent(out) :: p(max(ltail, lf, ldf1, ldf2))
    integer, intent(out) :: ivalid(max(ltail, lf, ldf1, ldf2))
    integer(int64), intent(inout) :: ifail
    integer :: narrow

    narrow = narrowed(ifail)
    call g01sdf(ltail, tail, lf, f, ldf1, df1, ldf2, df2, p, ivalid, narrow)
    ifail = narrow
  end subroutine g01sdf_int64

end module nag_library_interfaces
