! An image that names itself, in expressions that the compiler evaluates, on coarrays with and without TARGET.
program overlap
  implicit none
  type holder
    integer, allocatable :: row(:)[:]
  end type
  type window
    integer, pointer :: p(:)
  end type
  type(holder) :: h
  type(window) :: w[*]
  integer, allocatable :: heap(:)[:]
  integer, target :: local(4)
  integer :: saved(4)[*], me, i
  integer, parameter :: start(4) = [1, 2, 3, 4], turned(4) = [5, 4, 3, 2]
  me = this_image()
  allocate (heap(4)[*], h%row(4)[*], source=start)
  saved = start
  local = start
  w%p => local
  saved(:)[me] = saved(4:1:-1) + 1
  heap = heap(4:1:-1)[me] + 1
  h%row(:)[me] = h%row(4:1:-1)[me] + 1
  local = w[me]%p(4:1:-1) + 1
  if (any([saved, heap, h%row, local] /= [(turned, i=1, 4)])) error stop 1
  forall (i=1:4) heap(i)[me] = heap(5 - i) - 1
  where (h%row > 0) h%row = h%row(4:1:-1)[me] - 1
  if (any(heap /= start) .or. any(h%row /= start)) error stop 2
  call through_dummy(heap, h)
contains
  subroutine through_dummy(a, b)
    integer :: a(:)[*]
    type(holder) :: b
    a(2:)[me] = 2*a(:3)
    if (any(a /= [1, 2, 4, 6])) error stop 3
    b%row(1) = 0
    b%row(1)[me] = 9
    if (b%row(1) /= 9) error stop 4
  end subroutine
end program
