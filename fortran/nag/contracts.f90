! What each NAG-compatible function computes, and the rules for its arguments.
module ta_nag_contracts
  use ta_kernels, only: dp, normal, student, chi_square, fisher, beta, lower_tail, &
    upper_tail, the_area, the_deviate
  use ta_requests, only: domain, request, broken_rule, any_real, positive, closed_unit, two_tails, &
    four_tails, not_negative, one_or_more, open_unit, half_open_unit
  implicit none (type, external)
  private
  public :: contract, ifail_of

  type(domain), parameter :: beta_shape = domain(0, 1e6_dp, .false., "above 0 and at most 1000000")

  ! The IFAIL for a bad tail is 1.
  type :: contract
    character(len=6) :: name
    character(len=1) :: x_name
    integer :: x_ifail, df_ifail
    type(request) :: request
  end type contract

  integer, parameter, public :: id_g01eaf = 1, id_g01ebf = 2, id_g01ecf = 3, id_g01edf = 4, &
    id_g01faf = 5, id_g01fbf = 6, id_g01fcf = 7, id_g01fdf = 8, id_g01cef = 9, &
    id_s15abf = 10, id_s15acf = 11, id_g01ebe = 12

  type(contract), parameter, public :: contracts(12) = [ &
    contract("G01EAF", "X", 0, 0, request(normal, the_area, four_tails, any_real, any_real)), &
    contract("G01EBF", "T", 0, 2, request(student, the_area, four_tails, any_real, one_or_more)), &
    contract("G01ECF", "X", 2, 3, &
             request(chi_square, the_area, two_tails, not_negative, positive)), &
    contract("G01EDF", "F", 2, 3, request(fisher, the_area, two_tails, not_negative, positive)), &
    contract("G01FAF", "P", 2, 0, request(normal, the_deviate, four_tails, open_unit, any_real)), &
    contract("G01FBF", "P", 2, 3, &
             request(student, the_deviate, four_tails, open_unit, one_or_more)), &
    contract("G01FCF", "P", 1, 2, &
             request(chi_square, the_deviate, lower_tail, half_open_unit, positive)), &
    contract("G01FDF", "P", 1, 2, &
             request(fisher, the_deviate, lower_tail, half_open_unit, positive)), &
    contract("G01CEF", "P", 1, 0, request(normal, the_deviate, lower_tail, open_unit, any_real)), &
    contract("S15ABF", "X", 0, 0, request(normal, the_area, lower_tail, any_real, any_real)), &
    contract("S15ACF", "X", 0, 0, request(normal, the_area, upper_tail, any_real, any_real)), &
    contract("G01EBE", "T", 0, 2, request(student, the_area, four_tails, any_real, one_or_more))]

  type(contract), parameter, public :: beta_contract = &
    contract("G01EEF", "X", 1, 2, request(beta, the_area, lower_tail, closed_unit, beta_shape))

  ! The routines whose df is an integer.
  type(contract), parameter, public :: &
    g01baf_contract = contract("G01BAF", "T", 0, 1, &
      request(student, the_area, lower_tail, any_real, one_or_more)), &
    g01bcf_contract = contract("G01BCF", "X", 2, 1, &
      request(chi_square, the_area, upper_tail, not_negative, one_or_more)), &
    g01caf_contract = contract("G01CAF", "P", 1, 2, &
      request(student, the_deviate, lower_tail, open_unit, one_or_more)), &
    g01ccf_contract = contract("G01CCF", "P", 1, 2, &
      request(chi_square, the_deviate, lower_tail, half_open_unit, one_or_more))

contains

  ! The IFAIL for one element.
  elemental integer function ifail_of(c, letter, x, df1, df2)
    type(contract), intent(in) :: c
    character(len=1), intent(in) :: letter
    real(dp), intent(in) :: x, df1, df2
    integer :: codes(0:4)

    codes = [0, 1, c%x_ifail, c%df_ifail, c%df_ifail]
    ifail_of = codes(broken_rule(c%request, letter, x, df1, df2))
  end function ifail_of

end module ta_nag_contracts
