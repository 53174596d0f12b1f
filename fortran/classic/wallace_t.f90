! Wallace's normal deviates for t. All but u6 are built on u = sqrt(df log(1 + t**2/df)).
submodule (tailarea_classic) ta_wallace_t
  use ta_core, only: compute_one, deviate, probability
  use ta_kernels, only: both_tails, infinity, normal, not_a_number, upper_tail, cube_root_deviate, &
    cube_root_inverse, cube_root_variance, expm1, the_log_area, the_log_deviate
  use ta_t_density, only: root_log
  implicit none (type, external)

  real(dp), parameter :: k = 0.368_dp

  ! Beyond this deviate, the normal tail is about to underflow.
  real(dp), parameter :: deep = 37

contains

  module procedure wallace_t
    character(len=3) :: name
    real(dp) :: u, z, w, factor, shift

    name = "u5"
    if (present(form)) name = form
    z = not_a_number
    if (df > 0 .and. t == t) then
      u = root_log(abs(t), df)
      select case (name)
      case ("u5")
        ! s = k/(sqrt(df) w). The square root is 1 to rounding from s = 7 on.
        w = min(u, huge(u))/(4*min(df, 1e300_dp) + 1.5_dp)
        if (w > k/sqrt(df)/7) w = w*root_one_less_exp((k/sqrt(df))/w)
        z = u - w
      case ("u6")
        z = halve_tail(cube_root_deviate(abs(t), 1/min(max(abs(t), tiny(t)), huge(t)), 1.0_dp, df))
      case default
        call linear_form(name, df, factor, shift)
        z = u*factor - shift
      end select
    end if
    wallace_t = merge(-z, z, t < 0)
  end procedure wallace_t

  module procedure wallace_t_inverse
    character(len=3) :: name
    real(dp) :: t, factor, shift

    name = "u4"
    if (present(form)) name = form
    t = not_a_number
    if (df > 0 .and. z == z) then
      if (name == "u6") then
        t = invert_u6(abs(z), df)
      else
        call linear_form(name, df, factor, shift)
        if (factor == factor) t = invert_u(min(abs(z) + shift, huge(z)*factor)/factor, df)
        if (factor == factor .and. abs(z) > huge(z)) t = infinity
      end if
    end if
    wallace_t_inverse = merge(-t, t, z < 0)
  end procedure wallace_t_inverse

  module procedure wallace_t_bounds
    real(dp) :: near, far

    near = not_a_number
    far = not_a_number
    if (df >= 0.5_dp .and. t == t) then
      far = wallace_t(abs(t), df, "u")
      near = max(wallace_t(abs(t), df, "u3"), 0.0_dp)
      if (df > 0.5_dp) near = max(near, wallace_t(abs(t), df, "u2"))
    end if
    lower = merge(-far, near, t < 0)
    upper = merge(-near, far, t < 0)
  end procedure wallace_t_bounds

  ! The forms that are u factor - shift. factor is NaN for any other, or outside Theorem 3.1.
  pure subroutine linear_form(name, df, factor, shift)
    character(len=*), intent(in) :: name
    real(dp), intent(in) :: df
    real(dp), intent(out) :: factor, shift

    factor = not_a_number
    shift = 0
    select case (name)
    case ("u")
      factor = 1
    case ("u2")
      if (df > 0.5_dp) factor = sqrt(1 - 0.5_dp/df)
    case ("u3")
      if (df >= 0.5_dp) factor = 1
      shift = k/sqrt(df)
    case ("u4")
      factor = 1 - 0.25_dp/(df + 0.375_dp)
    case default
    end select
  end subroutine linear_form

  ! sqrt(1 - exp(-s**2)).
  pure real(dp) function root_one_less_exp(s)
    real(dp), intent(in) :: s

    root_one_less_exp = merge(s, sqrt(-expm1(-s**2)), s < 1e-9_dp)
  end function root_one_less_exp

  ! The t whose u is given.
  pure real(dp) function invert_u(u, df) result(t)
    real(dp), intent(in) :: u, df
    real(dp) :: l

    l = (min(u, 60*sqrt(df))/sqrt(df))**2
    if (df > huge(df)) l = 0
    if (l < epsilon(l)) then
      t = u
    else if (l < 700) then
      t = sqrt(df)*sqrt(expm1(l))
    else if (l + log(df) < 2*log(huge(t))) then
      t = exp((l + log(df))/2)
    else
      t = infinity
    end if
  end function invert_u

  ! Paulson's deviate z is for both tails of t. This is the deviate with half its upper tail.
  ! Corrected: the scanned numerator of z should be (1 - 2/(9 n)) t**(2/3) - 7/9.
  pure real(dp) function halve_tail(z)
    real(dp), intent(in) :: z

    if (z < deep) then
      halve_tail = deviate(normal, both_tails, min(probability(normal, upper_tail, z, k, k), &
                                                   nearest(1.0_dp, -1.0_dp)), k, k)
    else
      halve_tail = deep_step(z, log(2.0_dp))
    end if
  end function halve_tail

  ! The deviate whose tail is exp(-depth) times that of z >= deep.
  pure real(dp) function deep_step(z, depth)
    real(dp), intent(in) :: z, depth
    real(dp), parameter :: unmoved = 1e9_dp  ! beyond it, the step is lost in rounding

    deep_step = z
    if (z > unmoved) return
    deep_step = compute_one(normal, the_log_deviate, upper_tail, &
                            compute_one(normal, the_log_area, upper_tail, z, k, k) - depth, k, k)
  end function deep_step

  ! The t whose u6 is z >= 0, or NaN if there is none: u6 levels off at both ends.
  pure real(dp) function invert_u6(z, df) result(t)
    real(dp), intent(in) :: z, df
    real(dp) :: paulson_z, v1, v2, root

    t = not_a_number
    v1 = cube_root_variance(1.0_dp)
    v2 = cube_root_variance(df)
    if (z < 0.01_dp .or. z > 1e100_dp .or. v2 >= 1) return
    if (z < deep) then
      paulson_z = deviate(normal, upper_tail, probability(normal, both_tails, z, k, k), k, k)
    else
      paulson_z = deep_step(z, -log(2.0_dp))
    end if
    if (paulson_z <= 0) then
      root = cube_root_inverse(-paulson_z, v1, v2)
      if (root > 0) t = root*sqrt(root)
    else
      root = cube_root_inverse(paulson_z, v2, v1)
      if (root > 0) t = 1/(root*sqrt(root))
    end if
  end function invert_u6

end submodule ta_wallace_t
