! Starting values for the deviates. A poor one costs time, not accuracy.
module ta_first_guess
  use ta_areas, only: least_shape, most_shape, most_x
  use ta_constants, only: dp, block_size, pi
  use ta_cube_root, only: cube_root_inverse, cube_root_variance
  use ta_elementary, only: clamp, expm1, exponential, log1p, logarithm
  use ta_normal, only: normal_deviates
  use ta_solver, only: goals
  use ta_student, only: normal_df
  implicit none (type, external)
  private
  public :: guess_student, guess_fisher

  real(dp), parameter :: farthest = 2.0_dp**100  ! normal deviate

contains

  ! The t with the given areas of |T|. The normal deviate z of t has z**2 = (df - c) log(1 +
  ! t**2/df), with c between 0 and 1/2 (Wallace, 1959). The c here agrees with Hill's (1970) at
  ! large df.
  pure subroutine guess_student(n, inside, outside, depth, df, t)
    integer, intent(in) :: n
    real(dp), intent(in) :: inside(n), outside(n), depth(n), df(n)
    real(dp), intent(out) :: t(n)
    real(dp) :: z(block_size), v, square, w, l
    integer :: i

    call normal_deviates(n, inside, outside, depth, z)
    do i = 1, n
      v = clamp(df(i), 1.0_dp, normal_df)
      z(i) = clamp(z(i), tiny(v), farthest)
      square = max(z(i), 2.0_dp**(-40))**2
      w = square + 3
      l = min(square/(v - 0.5_dp + w/(24*v - 12 + 2*w)), 600.0_dp)
      t(i) = z(i)*sqrt((v/square)*expm1(l))
    end do
  end subroutine guess_student

  ! The F that meets the goal, given half of each df. An infinite second one gives chi-square over
  ! its df. The guess is Paulson's (1942), which becomes Wilson and Hilferty's, unless the power law
  ! that bounds the tail shows the deviate to be nearer the middle.
  pure subroutine guess_fisher(n, goal, first, second, f)
    integer, intent(in) :: n
    type(goals), intent(in) :: goal
    real(dp), intent(in) :: first(n), second(n)
    real(dp), intent(out) :: f(n)
    real(dp), dimension(block_size) :: inside, outside, z, a, b, bound
    real(dp) :: cube_root, spread
    integer :: i

    ! An upper tail is the lower tail of 1/F, whose shapes are swapped.
    do i = 1, n
      outside(i) = 2*goal%area(i)
      inside(i) = merge(1 - outside(i), 1.0_dp, goal%depth(i) == 0)
      a(i) = clamp(merge(first(i), second(i), goal%side(i) < 0), least_shape, most_shape)
      b(i) = clamp(merge(second(i), first(i), goal%side(i) < 0), least_shape, most_shape)
    end do
    call normal_deviates(n, inside, outside, goal%depth, z)

    ! area <= (a f/b)**a/(a B(a, b)), with Gosper's Gamma*(a)**2 = 1 + 1/(6 a) in the beta function.
    do i = 1, n
      spread = 2*pi*(a(i) + 1/6.0_dp)*(b(i) + 1/6.0_dp)*(a(i) + b(i))**2 &
               /(b(i)**2*(a(i) + b(i) + 1/6.0_dp))
      bound(i) = (logarithm(goal%area(i)*sqrt(spread)) - min(goal%depth(i), farthest**2) &
                  - (a(i) + b(i))*log1p(a(i)/b(i)))/a(i)
    end do
    do i = 1, n
      cube_root = cube_root_inverse(min(z(i), farthest), &
                                    min(cube_root_variance(2*a(i)), 0.9_dp), &
                                    min(cube_root_variance(2*b(i)), 0.9_dp))
      f(i) = min(max(cube_root**3, exponential(clamp(bound(i), -340.0_dp, 300.0_dp))), most_x)
      f(i) = merge(f(i), 1/f(i), goal%side(i) < 0)
    end do
  end subroutine guess_fisher

end module ta_first_guess
