! Pinkham and Wilk's expansion of the t tail, which is like the one for Mills' ratio. Its terms
! alternate, and the last one bounds the error.
submodule (tailarea_classic) ta_pinkham_wilk
  use ta_kernels, only: infinity, not_a_number
  use ta_t_density, only: density_at_zero, times_power
  implicit none (type, external)

  ! Terms past this are given as infinite. They say nothing about a probability.
  real(dp), parameter :: useless = 1e100_dp

contains

  module procedure pinkham_wilk
    real(dp) :: x, term, ratio
    integer :: most, j

    most = 1
    if (present(terms)) most = terms
    if (.not. (abs(t) > 0 .and. most >= 1 .and. df > 2*real(most, dp) - 1)) then
      area = not_a_number
      bound = not_a_number
      return
    end if
    if (.not. present(terms)) most = huge(most)

    ! Corrected: equation 1 leaves out the density's constant.
    x = abs(t)
    term = 0
    if (x < 1/useless) then
      term = infinity
    else if (x <= huge(x)) then
      term = times_power(density_at_zero(df)*(1 + 1/(df - 1))*hypot(1/x, 1/sqrt(df)), x, df)
    end if
    area = term

    ! The terms fall and then grow like a factorial, so this ends within a few thousand steps.
    do j = 1, most - 1
      if (term == 0 .or. abs(term) > huge(x) .or. df <= 2*j + 1) exit
      ratio = -(1/df + (1/x)**2)*(2*j - 1)*(1 + (2*j + 1)/(df - (2*j + 1)))
      if (.not. present(terms) .and. (ratio <= -1 .or. abs(term) < epsilon(x)*area)) exit
      if (abs(term) > useless/max(-ratio, 1.0_dp)) then
        term = merge(infinity, -infinity, mod(most, 2) == 1)
      else
        term = term*ratio
      end if
      area = area + term
    end do
    bound = abs(term)
    if (t < 0) area = 1 - area
  end procedure pinkham_wilk

end submodule ta_pinkham_wilk
