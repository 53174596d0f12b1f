! Does the same calls on four OpenMP threads and then on one, and counts the results that differ.
program threads
  use nag_library, only: g01ebf, g01edf, g01fdf, g01scf, nag_wp
  use tailarea_classic, only: soms_t
  implicit none (type, external)
  integer, parameter :: n = 20000
  real(nag_wp), allocatable :: together(:, :), alone(:, :)
  integer :: i

  allocate (together(7, n), alone(7, n))
  !$omp parallel do num_threads(4) schedule(dynamic)
  do i = 1, n
    call compute(i, together(:, i))
  end do
  do i = 1, n
    call compute(i, alone(:, i))
  end do
  print "(i0)", count(together /= alone)

contains

  subroutine compute(k, r)
    integer, intent(in) :: k
    real(nag_wp), intent(out) :: r(7)
    real(nag_wp), allocatable :: p(:)
    integer, allocatable :: ivalid(:)
    real(nag_wp) :: x, df
    integer :: ifail, j, m
    procedure() :: dprobf

    x = real(k, nag_wp)/(n + 1)
    df = 1 + mod(k, 97)
    ifail = 1
    r(1) = g01ebf("U", 5*x, df - 2, ifail)
    r(2) = ifail
    r(3) = g01edf("L", 3*x, df, 7.5_nag_wp, ifail)
    r(4) = g01fdf(x, df, 11.0_nag_wp, ifail)
    call dprobf(df, 9.0_nag_wp, 2*x, r(5))
    r(6) = soms_t(x, df)
    m = merge(40000, 20, mod(k, 500) == 0)
    allocate (p(m), ivalid(m))
    call g01scf(1, ["U"], m, [(2*df*j/m, j=1, m)], 1, [df], p, ivalid, ifail)
    r(7) = sum(p)
  end subroutine compute

end program threads
