! The machine precision, which is half of EPSILON. The library computes in 64 bits even where a
! flag widens its arguments.
real(wp) function x02ajf()
  use nag_precisions, only: wp => nag_wp
  use ta_kernels, only: dp
  implicit none (type, external)

  x02ajf = epsilon(1.0_dp)/2
end function x02ajf
