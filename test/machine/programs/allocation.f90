program allocation
  implicit none
  type bag
    integer, allocatable :: items(:)
    character(:), allocatable :: name
  end type
  type node
    integer :: value = 0
    type(node), pointer :: next => null()
  end type
  type(bag) :: one, two, many(2)
  type(node), pointer :: head, item
  integer, allocatable :: a(:), b(:)
  integer, target :: t(6)
  integer, pointer :: p(:), q(:, :)
  character(:), allocatable :: s, list(:)
  integer :: i, status
  allocate (a(0:2), source=7)
  b = a
  print *, lbound(b), b
  b = [b, 1]
  print *, lbound(b), b
  allocate (a(3), stat=status)
  print *, status > 0
  call move_alloc(a, b)
  print *, allocated(a), lbound(b), b
  deallocate (a, stat=status)
  print *, status > 0
  allocate (a, mold=b)
  print *, lbound(a), ubound(a)
  s = 'ab'; s = s//s//'!'
  list = [character(3) :: 'a', 'bcde']
  print *, s, len(s), list, len(list)
  one = bag([1, 2], 'first')
  two = one
  one%items(1) = 9
  many = two
  many(2)%items = [5]
  print *, one%items, two%items, many(1)%items, many(2)%items, many(2)%name
  two = bag()
  print *, allocated(two%items)
  t = [(i, i=1, 6)]
  p => t(2::2)
  p = 0
  q(0:1, 1:3) => t
  print *, t, q(0, 2), associated(p, t), associated(p, t(2:6:2))
  p(5:) => t
  print *, lbound(p), p(5)
  head => null()
  do i = 1, 3
    allocate (item)
    item = node(i, head)
    head => item
  end do
  do while (associated(head))
    print *, head%value
    item => head
    head => head%next
    deallocate (item)
  end do
end program
