! A call to an IMSL-compatible function, from its arguments to its result or the program's end.
! tools/make_imsl.py writes the functions themselves, which only convert between kinds.
module ta_imsl_calls
  use, intrinsic :: iso_fortran_env, only: error_unit, input_unit, output_unit, real32
  use ta_kernels, only: dp, infinity, normal, student, chi_square, fisher, beta, gamma_family, &
    lower_tail, upper_tail, the_area, the_deviate
  use ta_messages, only: complaint, say_last, show
  use ta_requests, only: domain, any_real, closed_unit, gamma_shape, no_df, no_tail, one_or_more, &
    open_unit, outside, positive, positive_and_finite, value_of, whole_domain
  implicit none (type, external)
  private
  public :: dp, answer, unit_call

  ! The log of the gamma function stands in the place of a quantity.
  integer, parameter :: the_log_gamma = 0

  ! What a function computes, and the rules for its first argument and for the others.
  type :: contract
    integer :: family, quantity
    type(domain) :: x, df
  end type contract

  type(domain), parameter :: half_or_more = domain(0.5_dp, infinity, .false., "at least 0.5")

  type(contract), parameter, public :: &
    anordf_contract = contract(normal, the_area, any_real, any_real), &
    anorin_contract = contract(normal, the_deviate, open_unit, any_real), &
    tdf_contract = contract(student, the_area, any_real, one_or_more), &
    tin_contract = contract(student, the_deviate, open_unit, one_or_more), &
    chidf_contract = contract(chi_square, the_area, any_real, positive), &
    chiin_contract = contract(chi_square, the_deviate, open_unit, half_or_more), &
    fdf_contract = contract(fisher, the_area, any_real, positive), &
    fin_contract = contract(fisher, the_deviate, open_unit, positive), &
    betdf_contract = contract(beta, the_area, any_real, positive_and_finite), &
    betai_contract = contract(beta, the_area, closed_unit, positive_and_finite), &
    betin_contract = contract(beta, the_deviate, open_unit, positive_and_finite), &
    gamdf_contract = contract(gamma_family, the_area, any_real, gamma_shape), &
    alngam_contract = contract(normal, the_log_gamma, any_real, any_real)

  ! For input, output and errors. Only UMACH changes them.
  integer :: units(3) = [input_unit, output_unit, error_unit]

contains

  ! names holds that of the function, and then those of its arguments. The caller's result has so
  ! many bits.
  real(dp) function answer(c, names, arguments, bits, complement)
    type(contract), intent(in) :: c
    character(len=*), intent(in) :: names(0:)
    real(dp), intent(in) :: arguments(:)
    integer, intent(in) :: bits
    logical, intent(in), optional :: complement
    real(dp) :: x(3), most
    integer :: tail, i

    x = no_df
    x(:size(arguments)) = arguments
    if (outside(c%x, x(1))) call refuse(names(0), names(1), show(x(1)), c%x%rule)
    do i = 2, size(arguments)
      if (outside(c%df, x(i))) call refuse(names(0), names(i), show(x(i)), c%df%rule)
    end do

    if (c%quantity == the_log_gamma) then
      if (outside(positive, x(1)) .and. x(1) == aint(x(1))) then
        call refuse(names(0), names(1), show(x(1)), "other than 0, -1, -2, ...")
      end if
      answer = log_gamma(x(1))
    else
      tail = lower_tail
      if (present(complement)) tail = merge(upper_tail, lower_tail, complement)
      answer = value_of(whole_domain(c%family, c%quantity, tail), no_tail, x(1), x(2), x(3))
    end if

    most = merge(real(huge(1.0_real32), dp), huge(most), bits == 32)
    if (outside(domain(-most, most, .true., ""), answer)) then
      call refuse(names(0), names(1), show(x(1)), "such that the result does not overflow")
    end if
  end function answer

  ! A positive n reads a unit, and a negative one sets it.
  subroutine unit_call(n, unit)
    integer, intent(in) :: n
    ! It is a constant when it sets the unit, and a variable when it reads it.
    ! allow(missing-intent)
    integer :: unit

    select case (n)
    case (1:3)
      unit = units(n)
    case (-3:-1)
      units(-n) = unit
    case default
      call refuse("UMACH", "N", show(n), "1, 2 or 3, or the negative of one")
    end select
  end subroutine unit_call

  subroutine refuse(routine, argument, value, rule)
    character(len=*), intent(in) :: routine, argument, value, rule

    call say_last(units(3), complaint(argument, value, rule, &
                                      "TERMINAL ERROR from tailarea routine "//trim(routine)))
  end subroutine refuse

end module ta_imsl_calls
