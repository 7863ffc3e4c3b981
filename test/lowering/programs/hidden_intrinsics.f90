! The program's own names hide intrinsic functions that rewritten statements need.
program hidden_intrinsics
  implicit none
  integer, parameter :: long = selected_real_kind(18)
  type shape
    integer :: size(2)
    integer, allocatable :: v(:)
  end type
  type pair
    integer :: first, second
  end type
  type(shape) :: s[*]
  type(pair) :: pairs(2, 2)[*]
  integer :: size(2), kind, len, int(2)[*], lbound
  integer, allocatable :: got(:)
  character(4) :: word[*]
  real(long) :: total
  size = [2, 1]
  int = this_image()*size
  word = 'abcd'
  pairs = pair(0, this_image())
  allocate (s%v(0:1), source=7)
  s%size = size
  sync all
  kind = sum(int(size)[2]) + s[1]%size(size(2))
  len = sum(pairs(:, :)[3]%second)
  got = s[1]%v
  lbound = ubound(got, 1)
  if (kind /= 8 .or. len /= 12 .or. lbound /= 1) error stop 1
  sync all
  word[this_image()](size(1):) = 'size('
  total = 0.5
  call co_sum(total)
  if (word /= 'asiz' .or. total /= 1.5) error stop 2
end program
