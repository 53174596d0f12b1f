! Hill's expansion of the normal deviate of t, which NAG's G01EBF used from 20 degrees of freedom.
submodule (tailarea_classic) ta_hill
  use ta_core, only: probability
  use ta_kernels, only: normal, not_a_number, upper_tail
  use ta_t_density, only: root_log
  implicit none (type, external)

contains

  module procedure hill
    real(dp), parameter :: large = 1e30_dp  ! beyond it, neither y nor df changes the area
    real(dp) :: root, y, b, z

    if (.not. df > 0.5_dp .or. t /= t) then
      hill = not_a_number
      return
    end if
    root = min(root_log(abs(t), df)*sqrt(1 - 0.5_dp/df), large)
    y = root**2
    b = 48*(min(df, large) - 0.5_dp)**2
    z = root*(1 + (y + 3 - (85.5_dp + y*(24 + y*(3.3_dp + y*0.4_dp)))/(0.8_dp*y**2 + 100 + b))/b)
    hill = probability(normal, upper_tail, sign(z, t), df, df)
  end procedure hill

end submodule ta_hill
