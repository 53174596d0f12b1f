! Kinds, constants and codes that every layer shares.
module ta_constants
  use, intrinsic :: iso_fortran_env, only: int64, real64
  implicit none (type, external)
  private

  integer, parameter, public :: dp = real64

  ! The most elements that a kernel takes at once. Its work arrays then fit a small stack.
  integer, parameter, public :: block_size = 64

  real(dp), parameter, public :: pi = 3.14159265358979323846_dp
  real(dp), parameter, public :: root_two_pi = 2.50662827463100050242_dp
  real(dp), parameter, public :: infinity = transfer(shiftl(2047_int64, 52), 1.0_dp)
  real(dp), parameter, public :: not_a_number = transfer(shiftl(4095_int64, 51), 1.0_dp)

  ! Distributions. Those after beta are derived from the five basic ones.
  integer, parameter, public :: normal = 1, student = 2, chi_square = 3, fisher = 4, beta = 5, &
    gamma_family = 6, binomial = 7, poisson = 8, noncentral_t = 9, noncentral_chi_square = 10, &
    noncentral_f = 11, studentized_range = 12

  ! Quantities. A log deviate is the deviate for the logarithm of an area.
  integer, parameter, public :: the_area = 1, the_log_area = 2, the_deviate = 3, &
    the_log_deviate = 4, the_density = 5, the_log_density = 6

  ! Tails. The last two, P(|X| >= |x|) and P(|X| <= |x|), are for the symmetric distributions.
  integer, parameter, public :: lower_tail = iachar("L"), upper_tail = iachar("U")
  integer, parameter, public :: both_tails = iachar("S"), between_tails = iachar("C")

end module ta_constants
