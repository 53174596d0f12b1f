! Both modules give the kinds of DOUBLE PRECISION and REAL.
program kinds
  use nag_library, only: nag_rp, nag_wp
  use nag_precisions, only: rp => nag_rp, wp => nag_wp
  implicit none (type, external)

  print *, [nag_wp, wp] == kind(1d0), [nag_rp, rp] == kind(1.0)
end program kinds
