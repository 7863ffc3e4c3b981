! Components of a coarray that is itself a component are allocated, reallocated and freed without harm to it.
program held
  implicit none
  type item
    integer, allocatable :: w(:)
  end type
  type link
    integer, allocatable :: w(:)
    integer, pointer :: p => null()
  end type
  type queue
    type(item), allocatable :: items(:)[:]
    type(link), allocatable :: one[:]
  end type
  type(queue), save :: q
  integer :: me
  me = this_image()
  allocate (q%items(2)[*], q%one[*])
  allocate (q%items(1)%w(5), q%one%p)
  allocate (q%one%p)
  q%one%p = me
  q%items(1)%w = [me, 2*me]
  q%items(2)%w = [me]
  q%one%w = [me]
  q%one%w = [me, me, me]
  deallocate (q%items(2)%w)
  sync all
  if (any(q%items(1)[2]%w /= [2, 4]) .or. allocated(q%items(2)[2]%w)) error stop 1
  if (q%one[3]%p /= 3 .or. sum(q%one[3]%w) /= 9) error stop 2
  sync all
end program
