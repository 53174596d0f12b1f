! Reads IFAIL, four lengths and the arrays of G01SDF, and prints IFAIL, then each P and IVALID.
program vector_call
  use nag_library, only: g01sdf, nag_wp
  implicit none (type, external)
  character(len=1), allocatable :: tail(:)
  real(nag_wp), allocatable :: f(:), df1(:), df2(:), p(:)
  integer, allocatable :: ivalid(:)
  integer :: n(4), ifail, i

  read *, ifail, n
  allocate (tail(n(1)), f(n(2)), df1(n(3)), df2(n(4)), p(maxval(n)), ivalid(maxval(n)))
  read *, tail, f, df1, df2
  p = -1
  ivalid = -1
  call g01sdf(n(1), tail, n(2), f, n(3), df1, n(4), df2, p, ivalid, ifail)
  print "(i0)", ifail
  print "(es26.17e3, i3)", (p(i), ivalid(i), i=1, size(p))
end program vector_call
