! A put through a pointer component overlaps what the same component gives locally.
module parts
  implicit none
  type :: item
    integer :: n
  end type
  type :: inner
    type(item), pointer :: items(:)
  end type
  type :: outer
    type(inner), allocatable :: inners(:)
  end type
  type(outer) :: box[*]
  type(item), target :: row(4)
end module

program pointer_overlap
  use parts
  implicit none
  integer :: order(4) = [2, 1, 4, 3]
  allocate (box%inners(1))
  box%inners(1)%items => row
  row%n = [1, 2, 3, 4]
  box[this_image()]%inners(1)%items(order) = box%inners(1)%items(:)
  if (any(row%n /= [2, 1, 4, 3])) error stop 1
  box%inners(1)%items(4:1:-1) = box[this_image()]%inners(1)%items
  if (any(row%n /= [3, 4, 1, 2])) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
