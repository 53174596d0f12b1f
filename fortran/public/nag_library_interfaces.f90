! Written by tools/make_interfaces.py. Do not edit.
!
! Explicit interfaces to the external routines. IFAIL may have 32 or 64 bits.
module nag_library_interfaces
  use, intrinsic :: iso_fortran_env, only: int16, int32, int64
  use nag_precisions, only: nag_wp, nag_rp
  implicit none (type, external)
  private
  public :: nag_wp, nag_rp, g01eaf, g01ebf, g01ebe, g01ecf, g01edf, g01eef, g01faf, g01fbf, &
    g01fcf, g01fdf, g01cef, s15abf, s15acf, g01sbf, g01scf, g01sdf, g01baf, g01bcf, g01caf, &
    g01ccf, g01bkf, g01eff, g01fff, s14aaf, s14abf, s14baf, s15adf, s15aef, x01aaf, x02ajf, &
    x04aaf, x04abf

  ! A kind that is not the default: int64, unless a flag makes that the default, and int32, unless
  ! the flag widens that too.
  integer, parameter :: narrow = merge(int32, int16, kind(0_int32) == int32)
  integer, parameter :: other = merge(narrow, int(int64), kind(0) == int64)

  ! A normal area.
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

  ! A t area.
  interface g01ebf
    real(nag_wp) function g01ebf(tail, t, df, ifail)
      import :: nag_wp
      implicit none (type, external)
      character(len=1), intent(in) :: tail
      real(nag_wp), intent(in) :: t
      real(nag_wp), intent(in) :: df
      integer, intent(inout) :: ifail
    end function g01ebf
    module procedure g01ebf_int64
  end interface g01ebf

  ! A t area in single precision.
  interface g01ebe
    real(nag_rp) function g01ebe(tail, t, df, ifail)
      import :: nag_rp
      implicit none (type, external)
      character(len=1), intent(in) :: tail
      real(nag_rp), intent(in) :: t
      real(nag_rp), intent(in) :: df
      integer, intent(inout) :: ifail
    end function g01ebe
    module procedure g01ebe_int64
  end interface g01ebe

  ! A chi-square area.
  interface g01ecf
    real(nag_wp) function g01ecf(tail, x, df, ifail)
      import :: nag_wp
      implicit none (type, external)
      character(len=1), intent(in) :: tail
      real(nag_wp), intent(in) :: x
      real(nag_wp), intent(in) :: df
      integer, intent(inout) :: ifail
    end function g01ecf
    module procedure g01ecf_int64
  end interface g01ecf

  ! An F area.
  interface g01edf
    real(nag_wp) function g01edf(tail, f, df1, df2, ifail)
      import :: nag_wp
      implicit none (type, external)
      character(len=1), intent(in) :: tail
      real(nag_wp), intent(in) :: f
      real(nag_wp), intent(in) :: df1
      real(nag_wp), intent(in) :: df2
      integer, intent(inout) :: ifail
    end function g01edf
    module procedure g01edf_int64
  end interface g01edf

  ! Beta areas and density.
  interface g01eef
    subroutine g01eef(x, a, b, tol, p, q, pdf, ifail)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: x
      real(nag_wp), intent(in) :: a
      real(nag_wp), intent(in) :: b
      real(nag_wp), intent(in) :: tol
      real(nag_wp), intent(out) :: p
      real(nag_wp), intent(out) :: q
      real(nag_wp), intent(out) :: pdf
      integer, intent(inout) :: ifail
    end subroutine g01eef
    module procedure g01eef_int64
  end interface g01eef

  ! A normal deviate.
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

  ! A t deviate.
  interface g01fbf
    real(nag_wp) function g01fbf(tail, p, df, ifail)
      import :: nag_wp
      implicit none (type, external)
      character(len=1), intent(in) :: tail
      real(nag_wp), intent(in) :: p
      real(nag_wp), intent(in) :: df
      integer, intent(inout) :: ifail
    end function g01fbf
    module procedure g01fbf_int64
  end interface g01fbf

  ! The chi-square deviate for a lower area.
  interface g01fcf
    real(nag_wp) function g01fcf(p, df, ifail)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: p
      real(nag_wp), intent(in) :: df
      integer, intent(inout) :: ifail
    end function g01fcf
    module procedure g01fcf_int64
  end interface g01fcf

  ! The F deviate for a lower area.
  interface g01fdf
    real(nag_wp) function g01fdf(p, df1, df2, ifail)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: p
      real(nag_wp), intent(in) :: df1
      real(nag_wp), intent(in) :: df2
      integer, intent(inout) :: ifail
    end function g01fdf
    module procedure g01fdf_int64
  end interface g01fdf

  ! The normal deviate for a lower area.
  interface g01cef
    real(nag_wp) function g01cef(p, ifail)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: p
      integer, intent(inout) :: ifail
    end function g01cef
    module procedure g01cef_int64
  end interface g01cef

  ! The lower normal area.
  interface s15abf
    real(nag_wp) function s15abf(x, ifail)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: x
      integer, intent(inout) :: ifail
    end function s15abf
    module procedure s15abf_int64
  end interface s15abf

  ! The upper normal area.
  interface s15acf
    real(nag_wp) function s15acf(x, ifail)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: x
      integer, intent(inout) :: ifail
    end function s15acf
    module procedure s15acf_int64
  end interface s15acf

  ! t areas on arrays.
  interface g01sbf
    subroutine g01sbf(ltail, tail, lt, t, ldf, df, p, ivalid, ifail)
      import :: nag_wp
      implicit none (type, external)
      integer, intent(in) :: ltail
      character(len=1), intent(in) :: tail(ltail)
      integer, intent(in) :: lt
      real(nag_wp), intent(in) :: t(lt)
      integer, intent(in) :: ldf
      real(nag_wp), intent(in) :: df(ldf)
      real(nag_wp), intent(out) :: p(max(ltail, lt, ldf))
      integer, intent(out) :: ivalid(max(ltail, lt, ldf))
      integer, intent(inout) :: ifail
    end subroutine g01sbf
    module procedure g01sbf_int64
  end interface g01sbf

  ! Chi-square areas on arrays.
  interface g01scf
    subroutine g01scf(ltail, tail, lx, x, ldf, df, p, ivalid, ifail)
      import :: nag_wp
      implicit none (type, external)
      integer, intent(in) :: ltail
      character(len=1), intent(in) :: tail(ltail)
      integer, intent(in) :: lx
      real(nag_wp), intent(in) :: x(lx)
      integer, intent(in) :: ldf
      real(nag_wp), intent(in) :: df(ldf)
      real(nag_wp), intent(out) :: p(max(ltail, lx, ldf))
      integer, intent(out) :: ivalid(max(ltail, lx, ldf))
      integer, intent(inout) :: ifail
    end subroutine g01scf
    module procedure g01scf_int64
  end interface g01scf

  ! F areas on arrays.
  interface g01sdf
    subroutine g01sdf(ltail, tail, lf, f, ldf1, df1, ldf2, df2, p, ivalid, ifail)
      import :: nag_wp
      implicit none (type, external)
      integer, intent(in) :: ltail
      character(len=1), intent(in) :: tail(ltail)
      integer, intent(in) :: lf
      real(nag_wp), intent(in) :: f(lf)
      integer, intent(in) :: ldf1
      real(nag_wp), intent(in) :: df1(ldf1)
      integer, intent(in) :: ldf2
      real(nag_wp), intent(in) :: df2(ldf2)
      real(nag_wp), intent(out) :: p(max(ltail, lf, ldf1, ldf2))
      integer, intent(out) :: ivalid(max(ltail, lf, ldf1, ldf2))
      integer, intent(inout) :: ifail
    end subroutine g01sdf
    module procedure g01sdf_int64
  end interface g01sdf

  ! The lower t area.
  interface g01baf
    real(nag_wp) function g01baf(idf, t, ifail)
      import :: nag_wp
      implicit none (type, external)
      integer, intent(in) :: idf
      real(nag_wp), intent(in) :: t
      integer, intent(inout) :: ifail
    end function g01baf
    module procedure g01baf_int64
  end interface g01baf

  ! The upper chi-square area.
  interface g01bcf
    real(nag_wp) function g01bcf(x, n, ifail)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: x
      integer, intent(in) :: n
      integer, intent(inout) :: ifail
    end function g01bcf
    module procedure g01bcf_int64
  end interface g01bcf

  ! The t deviate for a lower area.
  interface g01caf
    real(nag_wp) function g01caf(p, n, ifail)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: p
      integer, intent(in) :: n
      integer, intent(inout) :: ifail
    end function g01caf
    module procedure g01caf_int64
  end interface g01caf

  ! The chi-square deviate for a lower area.
  interface g01ccf
    real(nag_wp) function g01ccf(p, n, ifail)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: p
      integer, intent(in) :: n
      integer, intent(inout) :: ifail
    end function g01ccf
    module procedure g01ccf_int64
  end interface g01ccf

  ! Poisson P(X <= k), P(X > k), P(X = k).
  interface g01bkf
    subroutine g01bkf(rlamda, k, plek, pgtk, peqk, ifail)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: rlamda
      integer, intent(in) :: k
      real(nag_wp), intent(out) :: plek
      real(nag_wp), intent(out) :: pgtk
      real(nag_wp), intent(out) :: peqk
      integer, intent(inout) :: ifail
    end subroutine g01bkf
    module procedure g01bkf_int64
  end interface g01bkf

  ! A gamma area, with shape a and scale b.
  interface g01eff
    real(nag_wp) function g01eff(tail, g, a, b, ifail)
      import :: nag_wp
      implicit none (type, external)
      character(len=1), intent(in) :: tail
      real(nag_wp), intent(in) :: g
      real(nag_wp), intent(in) :: a
      real(nag_wp), intent(in) :: b
      integer, intent(inout) :: ifail
    end function g01eff
    module procedure g01eff_int64
  end interface g01eff

  ! The gamma deviate for a lower area.
  interface g01fff
    real(nag_wp) function g01fff(p, a, b, tol, ifail)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: p
      real(nag_wp), intent(in) :: a
      real(nag_wp), intent(in) :: b
      real(nag_wp), intent(in) :: tol
      integer, intent(inout) :: ifail
    end function g01fff
    module procedure g01fff_int64
  end interface g01fff

  ! The gamma function.
  interface s14aaf
    real(nag_wp) function s14aaf(x, ifail)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: x
      integer, intent(inout) :: ifail
    end function s14aaf
    module procedure s14aaf_int64
  end interface s14aaf

  ! The log of the gamma function.
  interface s14abf
    real(nag_wp) function s14abf(x, ifail)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: x
      integer, intent(inout) :: ifail
    end function s14abf
    module procedure s14abf_int64
  end interface s14abf

  ! The lower and upper incomplete gamma ratios.
  interface s14baf
    subroutine s14baf(a, x, tol, p, q, ifail)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: a
      real(nag_wp), intent(in) :: x
      real(nag_wp), intent(in) :: tol
      real(nag_wp), intent(out) :: p
      real(nag_wp), intent(out) :: q
      integer, intent(inout) :: ifail
    end subroutine s14baf
    module procedure s14baf_int64
  end interface s14baf

  ! The complementary error function.
  interface s15adf
    real(nag_wp) function s15adf(x, ifail)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: x
      integer, intent(inout) :: ifail
    end function s15adf
    module procedure s15adf_int64
  end interface s15adf

  ! The error function.
  interface s15aef
    real(nag_wp) function s15aef(x, ifail)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: x
      integer, intent(inout) :: ifail
    end function s15aef
    module procedure s15aef_int64
  end interface s15aef

  ! Pi; x is not read.
  interface
    real(nag_wp) function x01aaf(x)
      import :: nag_wp
      implicit none (type, external)
      real(nag_wp), intent(in) :: x
    end function x01aaf
  end interface

  ! The machine precision, 2**-53.
  interface
    real(nag_wp) function x02ajf()
      import :: nag_wp
      implicit none (type, external)
    end function x02ajf
  end interface

  ! Reads (iflag = 0) or sets (1) the unit for error messages.
  interface
    subroutine x04aaf(iflag, nerr)
      implicit none (type, external)
      integer, intent(in) :: iflag
      ! allow(missing-intent)
      integer :: nerr
    end subroutine x04aaf
  end interface

  ! Reads (iflag = 0) or sets (1) the unit for advice.
  interface
    subroutine x04abf(iflag, nadv)
      implicit none (type, external)
      integer, intent(in) :: iflag
      ! allow(missing-intent)
      integer :: nadv
    end subroutine x04abf
  end interface

contains

  ! Every value other than 1 and -1 means the same as 0, however its low half reads.
  pure integer function on_entry(ifail)
    integer(other), intent(in) :: ifail

    on_entry = 0
    if (ifail == 1 .or. ifail == -1) on_entry = int(ifail)
  end function on_entry

  real(nag_wp) function g01eaf_int64(tail, x, ifail)
    character(len=1), intent(in) :: tail
    real(nag_wp), intent(in) :: x
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    g01eaf_int64 = g01eaf(tail, x, code)
    ifail = int(code, other)
  end function g01eaf_int64

  real(nag_wp) function g01ebf_int64(tail, t, df, ifail)
    character(len=1), intent(in) :: tail
    real(nag_wp), intent(in) :: t
    real(nag_wp), intent(in) :: df
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    g01ebf_int64 = g01ebf(tail, t, df, code)
    ifail = int(code, other)
  end function g01ebf_int64

  real(nag_rp) function g01ebe_int64(tail, t, df, ifail)
    character(len=1), intent(in) :: tail
    real(nag_rp), intent(in) :: t
    real(nag_rp), intent(in) :: df
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    g01ebe_int64 = g01ebe(tail, t, df, code)
    ifail = int(code, other)
  end function g01ebe_int64

  real(nag_wp) function g01ecf_int64(tail, x, df, ifail)
    character(len=1), intent(in) :: tail
    real(nag_wp), intent(in) :: x
    real(nag_wp), intent(in) :: df
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    g01ecf_int64 = g01ecf(tail, x, df, code)
    ifail = int(code, other)
  end function g01ecf_int64

  real(nag_wp) function g01edf_int64(tail, f, df1, df2, ifail)
    character(len=1), intent(in) :: tail
    real(nag_wp), intent(in) :: f
    real(nag_wp), intent(in) :: df1
    real(nag_wp), intent(in) :: df2
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    g01edf_int64 = g01edf(tail, f, df1, df2, code)
    ifail = int(code, other)
  end function g01edf_int64

  subroutine g01eef_int64(x, a, b, tol, p, q, pdf, ifail)
    real(nag_wp), intent(in) :: x
    real(nag_wp), intent(in) :: a
    real(nag_wp), intent(in) :: b
    real(nag_wp), intent(in) :: tol
    real(nag_wp), intent(out) :: p
    real(nag_wp), intent(out) :: q
    real(nag_wp), intent(out) :: pdf
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    call g01eef(x, a, b, tol, p, q, pdf, code)
    ifail = int(code, other)
  end subroutine g01eef_int64

  real(nag_wp) function g01faf_int64(tail, p, ifail)
    character(len=1), intent(in) :: tail
    real(nag_wp), intent(in) :: p
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    g01faf_int64 = g01faf(tail, p, code)
    ifail = int(code, other)
  end function g01faf_int64

  real(nag_wp) function g01fbf_int64(tail, p, df, ifail)
    character(len=1), intent(in) :: tail
    real(nag_wp), intent(in) :: p
    real(nag_wp), intent(in) :: df
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    g01fbf_int64 = g01fbf(tail, p, df, code)
    ifail = int(code, other)
  end function g01fbf_int64

  real(nag_wp) function g01fcf_int64(p, df, ifail)
    real(nag_wp), intent(in) :: p
    real(nag_wp), intent(in) :: df
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    g01fcf_int64 = g01fcf(p, df, code)
    ifail = int(code, other)
  end function g01fcf_int64

  real(nag_wp) function g01fdf_int64(p, df1, df2, ifail)
    real(nag_wp), intent(in) :: p
    real(nag_wp), intent(in) :: df1
    real(nag_wp), intent(in) :: df2
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    g01fdf_int64 = g01fdf(p, df1, df2, code)
    ifail = int(code, other)
  end function g01fdf_int64

  real(nag_wp) function g01cef_int64(p, ifail)
    real(nag_wp), intent(in) :: p
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    g01cef_int64 = g01cef(p, code)
    ifail = int(code, other)
  end function g01cef_int64

  real(nag_wp) function s15abf_int64(x, ifail)
    real(nag_wp), intent(in) :: x
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    s15abf_int64 = s15abf(x, code)
    ifail = int(code, other)
  end function s15abf_int64

  real(nag_wp) function s15acf_int64(x, ifail)
    real(nag_wp), intent(in) :: x
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    s15acf_int64 = s15acf(x, code)
    ifail = int(code, other)
  end function s15acf_int64

  subroutine g01sbf_int64(ltail, tail, lt, t, ldf, df, p, ivalid, ifail)
    integer, intent(in) :: ltail
    character(len=1), intent(in) :: tail(ltail)
    integer, intent(in) :: lt
    real(nag_wp), intent(in) :: t(lt)
    integer, intent(in) :: ldf
    real(nag_wp), intent(in) :: df(ldf)
    real(nag_wp), intent(out) :: p(max(ltail, lt, ldf))
    integer, intent(out) :: ivalid(max(ltail, lt, ldf))
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    call g01sbf(ltail, tail, lt, t, ldf, df, p, ivalid, code)
    ifail = int(code, other)
  end subroutine g01sbf_int64

  subroutine g01scf_int64(ltail, tail, lx, x, ldf, df, p, ivalid, ifail)
    integer, intent(in) :: ltail
    character(len=1), intent(in) :: tail(ltail)
    integer, intent(in) :: lx
    real(nag_wp), intent(in) :: x(lx)
    integer, intent(in) :: ldf
    real(nag_wp), intent(in) :: df(ldf)
    real(nag_wp), intent(out) :: p(max(ltail, lx, ldf))
    integer, intent(out) :: ivalid(max(ltail, lx, ldf))
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    call g01scf(ltail, tail, lx, x, ldf, df, p, ivalid, code)
    ifail = int(code, other)
  end subroutine g01scf_int64

  subroutine g01sdf_int64(ltail, tail, lf, f, ldf1, df1, ldf2, df2, p, ivalid, ifail)
    integer, intent(in) :: ltail
    character(len=1), intent(in) :: tail(ltail)
    integer, intent(in) :: lf
    real(nag_wp), intent(in) :: f(lf)
    integer, intent(in) :: ldf1
    real(nag_wp), intent(in) :: df1(ldf1)
    integer, intent(in) :: ldf2
    real(nag_wp), intent(in) :: df2(ldf2)
    real(nag_wp), intent(out) :: p(max(ltail, lf, ldf1, ldf2))
    integer, intent(out) :: ivalid(max(ltail, lf, ldf1, ldf2))
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    call g01sdf(ltail, tail, lf, f, ldf1, df1, ldf2, df2, p, ivalid, code)
    ifail = int(code, other)
  end subroutine g01sdf_int64

  real(nag_wp) function g01baf_int64(idf, t, ifail)
    integer, intent(in) :: idf
    real(nag_wp), intent(in) :: t
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    g01baf_int64 = g01baf(idf, t, code)
    ifail = int(code, other)
  end function g01baf_int64

  real(nag_wp) function g01bcf_int64(x, n, ifail)
    real(nag_wp), intent(in) :: x
    integer, intent(in) :: n
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    g01bcf_int64 = g01bcf(x, n, code)
    ifail = int(code, other)
  end function g01bcf_int64

  real(nag_wp) function g01caf_int64(p, n, ifail)
    real(nag_wp), intent(in) :: p
    integer, intent(in) :: n
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    g01caf_int64 = g01caf(p, n, code)
    ifail = int(code, other)
  end function g01caf_int64

  real(nag_wp) function g01ccf_int64(p, n, ifail)
    real(nag_wp), intent(in) :: p
    integer, intent(in) :: n
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    g01ccf_int64 = g01ccf(p, n, code)
    ifail = int(code, other)
  end function g01ccf_int64

  subroutine g01bkf_int64(rlamda, k, plek, pgtk, peqk, ifail)
    real(nag_wp), intent(in) :: rlamda
    integer, intent(in) :: k
    real(nag_wp), intent(out) :: plek
    real(nag_wp), intent(out) :: pgtk
    real(nag_wp), intent(out) :: peqk
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    call g01bkf(rlamda, k, plek, pgtk, peqk, code)
    ifail = int(code, other)
  end subroutine g01bkf_int64

  real(nag_wp) function g01eff_int64(tail, g, a, b, ifail)
    character(len=1), intent(in) :: tail
    real(nag_wp), intent(in) :: g
    real(nag_wp), intent(in) :: a
    real(nag_wp), intent(in) :: b
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    g01eff_int64 = g01eff(tail, g, a, b, code)
    ifail = int(code, other)
  end function g01eff_int64

  real(nag_wp) function g01fff_int64(p, a, b, tol, ifail)
    real(nag_wp), intent(in) :: p
    real(nag_wp), intent(in) :: a
    real(nag_wp), intent(in) :: b
    real(nag_wp), intent(in) :: tol
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    g01fff_int64 = g01fff(p, a, b, tol, code)
    ifail = int(code, other)
  end function g01fff_int64

  real(nag_wp) function s14aaf_int64(x, ifail)
    real(nag_wp), intent(in) :: x
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    s14aaf_int64 = s14aaf(x, code)
    ifail = int(code, other)
  end function s14aaf_int64

  real(nag_wp) function s14abf_int64(x, ifail)
    real(nag_wp), intent(in) :: x
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    s14abf_int64 = s14abf(x, code)
    ifail = int(code, other)
  end function s14abf_int64

  subroutine s14baf_int64(a, x, tol, p, q, ifail)
    real(nag_wp), intent(in) :: a
    real(nag_wp), intent(in) :: x
    real(nag_wp), intent(in) :: tol
    real(nag_wp), intent(out) :: p
    real(nag_wp), intent(out) :: q
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    call s14baf(a, x, tol, p, q, code)
    ifail = int(code, other)
  end subroutine s14baf_int64

  real(nag_wp) function s15adf_int64(x, ifail)
    real(nag_wp), intent(in) :: x
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    s15adf_int64 = s15adf(x, code)
    ifail = int(code, other)
  end function s15adf_int64

  real(nag_wp) function s15aef_int64(x, ifail)
    real(nag_wp), intent(in) :: x
    integer(other), intent(inout) :: ifail
    integer :: code

    code = on_entry(ifail)
    s15aef_int64 = s15aef(x, code)
    ifail = int(code, other)
  end function s15aef_int64

end module nag_library_interfaces
