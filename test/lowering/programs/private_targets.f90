! Components whose data lies outside every coarray: on the stack, in static data and on the ordinary heap.
program private_targets
  implicit none
  type box
    integer, pointer :: p(:) => null()
    integer, allocatable :: v(:), shared(:)
  end type
  type(box) :: b[*], one(1)[*]
  integer, target :: fixed(6)
  integer, allocatable :: got(:)
  integer :: me, right, left, i, order(2)
  me = this_image()
  right = mod(me, num_images()) + 1
  left = modulo(me - 2, num_images()) + 1
  fixed = [(10*me + i, i=1, 6)]
  b%p => fixed(2::2)
  call fill(b%v, me)
  allocate (b%shared(0:2), one(1)%v(2))
  b%shared(:) = me
  order = [3, 1]
  sync all
  if (b[right]%p(2) /= 10*right + 4) error stop 1
  if (any(b[right]%p(:) /= 10*right + [2, 4, 6])) error stop 2
  got = b[right]%v
  if (lbound(got, 1) /= -3 .or. any(got /= [right, 2*right, 3*right])) error stop 3
  if (any(b[right]%p(order) /= 10*right + [6, 2])) error stop 4
  if (.not. allocated(one(1)[right]%v) .or. allocated(one(1)[right]%shared)) error stop 5
  sync all
  b[right]%p(1) = -me
  b[right]%v(-2:) = [7, 8]*me
  b[right]%shared(1:) = b[left]%p(3)
  sync all
  if (fixed(2) /= -left .or. any(b%v /= [me, 7*left, 8*left])) error stop 6
  if (any(b%shared /= [me, (10*(modulo(me - 3, num_images()) + 1) + 6, i=1, 2)])) error stop 7
contains
  subroutine fill(v, n)
    integer, allocatable :: v(:)
    integer, intent(in) :: n
    allocate (v(-3:-1))
    v = [n, 2*n, 3*n]
  end subroutine
end program
