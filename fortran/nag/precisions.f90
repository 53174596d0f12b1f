! The kinds of DOUBLE PRECISION and REAL, which are those of the routines' arguments.
module nag_precisions
  implicit none (type, external)
  private
  integer, parameter, public :: nag_wp = kind(1d0), nag_rp = kind(1.0)
end module nag_precisions
