! Calls every routine on finite, valid, extreme arguments. Built with traps, it must reach its last
! line.
program extremes
  use nag_library, only: nag_wp, g01eaf, g01ebf, g01ecf, g01edf, g01eef, g01faf, g01fbf, g01fcf, &
    g01fdf, g01sbf, g01scf, g01sdf
  use tailarea_classic, only: soms_bounds, soms_t, soms_normal, hill, pinkham_wilk, wallace_t, &
    wallace_t_bounds, wallace_t_inverse, wallace_chisq_bounds, wallace_chisq_tail_bounds, &
    fisher_chisq, wilson_hilferty, paulson
  implicit none (type, external)
  integer, parameter :: wp = nag_wp
  real(wp), parameter :: sizes(*) = [tiny(1.0_wp)*epsilon(1.0_wp), 1e-310_wp, 1e-300_wp, &
    1e-160_wp, 1e-55_wp, 1e-29_wp, 1e-16_wp, 1e-3_wp, 0.3_wp, 0.5_wp, 1 - epsilon(1.0_wp)/2, &
    1.0_wp, 2.0_wp, 3.0_wp, 8.0_wp, 25.0_wp, 60.0_wp, 499.0_wp, 500.0_wp, 1e4_wp, 1e6_wp, &
    3e9_wp, 1e16_wp, 1e29_wp, 1e40_wp, 1e55_wp, 1e160_wp, 1e300_wp, huge(1.0_wp)]
  real(wp), parameter :: statistics(*) = [0.0_wp, sizes]
  character(len=1), parameter :: tails(4) = ["L", "U", "S", "C"]
  character(len=2), parameter :: forms(6) = ["u ", "u2", "u3", "u4", "u5", "u6"]
  integer, parameter :: n = size(statistics), long = 1100*n
  real(wp) :: x, df, df2, a, b, c, p(long)
  integer :: i, j, k, ifail, ivalid(long)
  procedure() :: dprobc, dprobt, dprobf

  ifail = 0
  do j = 1, size(sizes)
    df = sizes(j)
    if (df >= 1) call g01sbf(4, tails, 2*n, [statistics, -statistics], 1, [df], p, ivalid, ifail)
    if (df >= 1) call g01sbf(1, tails, long, [(statistics, i=1, 1100)], 1, [df], p, ivalid, ifail)
    call g01scf(1, tails, long, [(statistics, i=1, 1100)], 1, [df], p, ivalid, ifail)
    do k = 1, size(sizes)
      call g01sdf(2, tails, n, statistics, 1, [df], 1, sizes(k:k), p, ivalid, ifail)
    end do

    do i = 1, n
      x = statistics(i)
      do k = 1, size(tails)
        a = g01eaf(tails(k), -x, ifail)
        if (df >= 1) a = g01ebf(tails(k), -x, df, ifail)
        if (x > 0 .and. x < 1) a = g01faf(tails(k), x, ifail)
        if (x > 0 .and. x < 1 .and. df >= 1) a = g01fbf(tails(k), x, df, ifail)
      end do
      a = g01ecf("U", x, df, ifail)
      if (x < 1) a = g01fcf(x, df, ifail)
      call dprobc(df, x, a)
      call dprobt(df, -x, a)
      call classics()
      do k = 1, size(sizes)
        df2 = sizes(k)
        a = g01edf("U", x, df, df2, ifail)
        if (x < 1) a = g01fdf(x, df, df2, ifail)
        if (x <= 1 .and. max(df, df2) <= 1e6_wp) call g01eef(x, df, df2, a, b, c, p(1), ifail)
        call dprobf(df, df2, x, a)
        p(1) = paulson(x, df, df2)
      end do
    end do
  end do
  print "(a)", "finished"

contains

  subroutine classics()
    integer :: form

    call soms_bounds(-x, df, p(1), p(2))
    p(1:3) = [soms_t(x, df), soms_normal(x), wilson_hilferty(x, df)]
    if (x > df) call wallace_chisq_tail_bounds(x, df, p(1), p(2))
    if (x > df .and. df > 0.37_wp) call wallace_chisq_bounds(x, df, p(1), p(2))
    if (x > 0 .and. df > 1) call pinkham_wilk(x, df, p(1), p(2))
    if (x > 0 .and. df > 59) call pinkham_wilk(x, df, p(1), p(2), 30)
    if (df > 0.5_wp) p(1:2) = [hill(x, df), fisher_chisq(x, df)]
    if (df >= 0.5_wp) call wallace_t_bounds(x, df, p(1), p(2))
    do form = 1, size(forms)
      if (df <= 0.5_wp .and. (form == 2 .or. form == 3)) cycle
      p(1) = wallace_t(x, df, forms(form))
      if (form /= 5) p(2) = wallace_t_inverse(x, df, forms(form))
    end do
  end subroutine classics

end program extremes
