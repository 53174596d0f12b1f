! Prints Wang's three areas and then every classic method, over a grid of ordinary arguments.
program methods
  use, intrinsic :: iso_fortran_env, only: dp => real64
  use tailarea_classic, only: boyd_bounds, soms_bounds, soms_t, soms_normal, hill, pinkham_wilk, &
    wallace_t, wallace_t_bounds, wallace_t_inverse, wallace_chisq_bounds, &
    wallace_chisq_tail_bounds, fisher_chisq, wilson_hilferty, paulson
  implicit none (type, external)
  real(dp), parameter :: points(*) = [0.03_dp, 0.4_dp, 1.1_dp, 2.7_dp, 6.5_dp, 19.0_dp]
  real(dp), parameter :: dfs(*) = [3.0_dp, 4.5_dp, 8.0_dp, 15.0_dp, 41.0_dp, 300.0_dp]
  character(len=2), parameter :: forms(*) = ["u ", "u2", "u3", "u4", "u6"]
  real(dp) :: x, df, r(15)
  integer :: i, j
  procedure() :: dprobc, dprobt, dprobf

  do j = 1, size(dfs)
    do i = 1, size(points)
      x = points(i)
      df = dfs(j)
      call dprobc(df, x*df, r(1))
      call dprobt(df, x, r(2))
      call dprobf(df, dfs(i), x, r(3))
      call boyd_bounds(x, r(4), r(5))
      call soms_bounds(x, df, r(6), r(7))
      call pinkham_wilk(x, df, r(8), r(9), 1)
      call wallace_t_bounds(x, df, r(10), r(11))
      call wallace_chisq_bounds(df*(1 + x), df, r(12), r(13))
      call wallace_chisq_tail_bounds(df*(1 + x), df, r(14), r(15))
      print "(*(es26.17e3))", r, soms_t(x, df), soms_normal(x), hill(x, df), fisher_chisq(x, df), &
        wilson_hilferty(x, df), paulson(x, df, dfs(i)), wallace_t(x, df, "u5"), &
        wallace_t(x, df, forms), wallace_t_inverse(0.5_dp + x/20, df, forms)
    end do
  end do
end program methods
