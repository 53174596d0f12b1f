! What each NAG-compatible function computes, and the rules for its arguments.
module ta_nag_contracts
  use, intrinsic :: iso_fortran_env, only: int64
  use ta_kernels, only: dp, infinity, normal, student, chi_square, fisher, lower_tail, upper_tail
  implicit none (type, external)
  private
  public :: contract, domain, outside, all_inside, any_real

  ! Which tails a routine takes. One that has no TAIL argument holds its own tail in this place.
  integer, parameter, public :: two_tails = 2, four_tails = 4

  ! The values that an argument may take, and the words for that in a message.
  type :: domain
    real(dp) :: least, most
    logical :: with_zero
    character(len=28) :: rule
  end type domain

  type(domain), parameter :: any_real = domain(-infinity, infinity, .true., ""), &
    not_negative = domain(0, infinity, .true., "at least 0"), &
    positive = domain(0, infinity, .false., "above 0"), &
    one_or_more = domain(1, infinity, .false., "at least 1"), &
    open_unit = domain(0, nearest(1.0_dp, -1.0_dp), .false., "above 0 and below 1"), &
    half_open_unit = domain(0, nearest(1.0_dp, -1.0_dp), .true., "at least 0 and below 1")

  ! For G01EEF, whose IFAIL is 1 for its X and 2 for a shape.
  type(domain), parameter, public :: beta_x = domain(0, 1, .true., "at least 0 and at most 1"), &
    beta_shape = domain(0, 1e6_dp, .false., "above 0 and at most 1000000")

  ! The IFAIL for a bad tail is 1. A routine whose argument is named P finds a deviate.
  type :: contract
    character(len=6) :: name
    integer :: family, tails
    character(len=1) :: x_name
    type(domain) :: x
    integer :: x_ifail
    type(domain) :: df
    integer :: df_ifail
  end type contract

  integer, parameter, public :: id_g01eaf = 1, id_g01ebf = 2, id_g01ecf = 3, id_g01edf = 4, &
    id_g01faf = 5, id_g01fbf = 6, id_g01fcf = 7, id_g01fdf = 8, id_g01cef = 9, &
    id_s15abf = 10, id_s15acf = 11, id_g01ebe = 12

  type(contract), parameter, public :: contracts(12) = [ &
    contract("G01EAF", normal, four_tails, "X", any_real, 0, any_real, 0), &
    contract("G01EBF", student, four_tails, "T", any_real, 0, one_or_more, 2), &
    contract("G01ECF", chi_square, two_tails, "X", not_negative, 2, positive, 3), &
    contract("G01EDF", fisher, two_tails, "F", not_negative, 2, positive, 3), &
    contract("G01FAF", normal, four_tails, "P", open_unit, 2, any_real, 0), &
    contract("G01FBF", student, four_tails, "P", open_unit, 2, one_or_more, 3), &
    contract("G01FCF", chi_square, lower_tail, "P", half_open_unit, 1, positive, 2), &
    contract("G01FDF", fisher, lower_tail, "P", half_open_unit, 1, positive, 2), &
    contract("G01CEF", normal, lower_tail, "P", open_unit, 1, any_real, 0), &
    contract("S15ABF", normal, lower_tail, "X", any_real, 0, any_real, 0), &
    contract("S15ACF", normal, upper_tail, "X", any_real, 0, any_real, 0), &
    contract("G01EBE", student, four_tails, "T", any_real, 0, one_or_more, 2)]

contains

  ! NaN is not outside: it breaks no rule.
  elemental logical function outside(allowed, x)
    type(domain), intent(in) :: allowed
    real(dp), intent(in) :: x

    outside = x < allowed%least .or. x > allowed%most .or. (x == 0 .and. .not. allowed%with_zero)
  end function outside

  ! A quick test, written to vectorise, that every element is a number within the domain.
  ! It may refuse a subnormal number that is valid.
  pure logical function all_inside(allowed, n, x)
    type(domain), intent(in) :: allowed
    integer, intent(in) :: n
    real(dp), intent(in) :: x(n)
    integer(int64) :: strays
    real(dp) :: least
    integer :: i

    least = merge(allowed%least, max(allowed%least, tiny(x)), allowed%with_zero)
    strays = 0
    do i = 1, n
      strays = ior(strays, transfer(merge(0.0_dp, 1.0_dp, x(i) >= least), strays))
      strays = ior(strays, transfer(merge(0.0_dp, 1.0_dp, x(i) <= allowed%most), strays))
    end do
    all_inside = strays == 0
  end function all_inside

end module ta_nag_contracts
