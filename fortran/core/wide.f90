! Numbers held as the sum of two doubles, good to about 75 bits (after Dekker, 1971).
!
! A tail area is exp(-d) times a tame factor, and d reaches 700, so d needs more bits than the
! result. Factors are split by masking bits, and every product whose rounding would matter is
! exact. The arithmetic is therefore right whether or not the compiler fuses a multiply and an add.
module ta_wide
  use, intrinsic :: iso_fortran_env, only: int64
  use ta_constants, only: dp, block_size
  implicit none (type, external)
  private
  public :: wide, wide_block, get, put, exact_sum, ordered_sum, exact_product, head
  public :: loose_product, loose_quotient
  public :: operator(+), operator(-), operator(*), operator(/)

  type :: wide
    real(dp) :: hi, lo
  end type wide

  ! An array of them, with the parts kept apart so that each fills whole vectors.
  type :: wide_block
    real(dp) :: hi(block_size), lo(block_size)
  end type wide_block

  interface operator(+)
    module procedure add, add_double
  end interface

  interface operator(-)
    module procedure negate
  end interface

  interface operator(*)
    module procedure multiply, multiply_double
  end interface

  interface operator(/)
    module procedure divide, divide_by_double
  end interface

contains

  pure type(wide) function get(block, i)
    type(wide_block), intent(in) :: block
    integer, intent(in) :: i

    get = wide(block%hi(i), block%lo(i))
  end function get

  pure subroutine put(block, i, a)
    type(wide_block), intent(inout) :: block
    integer, intent(in) :: i
    type(wide), intent(in) :: a

    block%hi(i) = a%hi
    block%lo(i) = a%lo
  end subroutine put

  ! The leading 26 bits of x.
  elemental real(dp) function head(x)
    real(dp), intent(in) :: x

    head = transfer(iand(transfer(x, 0_int64), -2_int64**27), x)
  end function head

  ! a + b without rounding error (Knuth).
  elemental type(wide) function exact_sum(a, b) result(s)
    real(dp), intent(in) :: a, b
    real(dp) :: from_b

    s%hi = a + b
    from_b = s%hi - a
    s%lo = (a - (s%hi - from_b)) + (b - from_b)
  end function exact_sum

  ! The same in half the work, where |a| >= |b| or a = 0.
  elemental type(wide) function ordered_sum(a, b) result(s)
    real(dp), intent(in) :: a, b

    s%hi = a + b
    s%lo = b - (s%hi - a)
  end function ordered_sum

  ! a b + rest, where rest is tiny beside the product. A loose result saves the last sum: its second
  ! part is only 2**26 times smaller than its first.
  elemental type(wide) function loose_product(a, b, rest)
    real(dp), intent(in) :: a, b, rest

    loose_product = wide(head(a)*head(b), rest + head(a)*(b - head(b)) + (a - head(a))*b)
  end function loose_product

  elemental type(wide) function product_plus(a, b, rest) result(p)
    real(dp), intent(in) :: a, b, rest

    p = loose_product(a, b, rest)
    p = ordered_sum(p%hi, p%lo)
  end function product_plus

  elemental type(wide) function exact_product(a, b)
    real(dp), intent(in) :: a, b

    exact_product = product_plus(a, b, -0.0_dp)
  end function exact_product

  ! a/b, given each as a plain double too, since they may be loose. The first part has 26 bits.
  elemental type(wide) function loose_quotient(a, b, plain_a, plain_b) result(q)
    type(wide), intent(in) :: a, b
    real(dp), intent(in) :: plain_a, plain_b
    real(dp) :: inverse

    inverse = 1/plain_b
    q%hi = head(plain_a*inverse)
    q%lo = ((a%hi - q%hi*head(b%hi)) + (a%lo - q%hi*((b%hi - head(b%hi)) + b%lo)))*inverse
  end function loose_quotient

  elemental type(wide) function negate(a)
    type(wide), intent(in) :: a

    negate = wide(-a%hi, -a%lo)
  end function negate

  elemental type(wide) function add(a, b) result(s)
    type(wide), intent(in) :: a, b

    s = exact_sum(a%hi, b%hi)
    s = ordered_sum(s%hi, s%lo + (a%lo + b%lo))
  end function add

  elemental type(wide) function add_double(a, b) result(s)
    type(wide), intent(in) :: a
    real(dp), intent(in) :: b

    s = exact_sum(a%hi, b)
    s = ordered_sum(s%hi, s%lo + a%lo)
  end function add_double

  elemental type(wide) function multiply(a, b)
    type(wide), intent(in) :: a, b

    multiply = product_plus(a%hi, b%hi, a%hi*b%lo + a%lo*b%hi)
  end function multiply

  elemental type(wide) function multiply_double(a, b)
    type(wide), intent(in) :: a
    real(dp), intent(in) :: b

    multiply_double = product_plus(a%hi, b, a%lo*b)
  end function multiply_double

  elemental type(wide) function divide(a, b)
    type(wide), intent(in) :: a, b

    divide = loose_quotient(a, b, a%hi, b%hi)
    divide = ordered_sum(divide%hi, divide%lo)
  end function divide

  elemental type(wide) function divide_by_double(a, b)
    type(wide), intent(in) :: a
    real(dp), intent(in) :: b

    divide_by_double = a/wide(b, -0.0_dp)
  end function divide_by_double

end module ta_wide
