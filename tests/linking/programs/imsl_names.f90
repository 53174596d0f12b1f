! IMSL's names by their modules, beside a BETAI of the program's own.
program imsl_names
  use numerical_libraries, only: anorin, dbetai, umach
  use tdf_int, only: tdf
  use tin_int, only: tin
  implicit none (type, external)
  real, external :: betai
  integer :: unit

  call umach(2, unit)
  write (unit, "(4f7.4)") tin(0.975d0, 6d0), tdf(2.447, 6.0, complement=.true.), anorin(0.9), &
    betai() + dbetai(0d0, 1d0, 1d0)
end program imsl_names

real function betai()
  implicit none (type, external)

  betai = 7
end function betai
