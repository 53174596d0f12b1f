! Normal deviates from the square root and the cube root of a statistic.
submodule (tailarea_classic) ta_roots
  use ta_kernels, only: infinity, not_a_number, cube_root_deviate
  implicit none (type, external)

contains

  ! sqrt(2 x) - sqrt(2 df - 1), in a form that neither cancels nor overflows.
  module procedure fisher_chisq
    if (.not. (x >= 0 .and. df >= 0.5_dp)) then
      fisher_chisq = not_a_number
    else if (max(x, df) > huge(x)) then
      fisher_chisq = merge(infinity, -infinity, x > huge(x))
    else
      fisher_chisq = sqrt(2.0_dp)*(((x - df) + 0.5_dp)/max(sqrt(x) + sqrt(df - 0.5_dp), tiny(x)))
    end if
  end procedure fisher_chisq

  module procedure wilson_hilferty
    if (.not. (x >= 0 .and. df > 0)) then
      wilson_hilferty = not_a_number
    else if (max(x, df) > huge(x)) then
      wilson_hilferty = merge(infinity, -infinity, x > huge(x))
    else
      wilson_hilferty = cube_root_deviate(x, df, df, infinity)
    end if
  end procedure wilson_hilferty

  module procedure paulson
    if (f >= 0 .and. df1 > 0 .and. df2 > 0) then
      paulson = cube_root_deviate(f, 1.0_dp, df1, df2)
    else
      paulson = not_a_number
    end if
  end procedure paulson

end submodule ta_roots
