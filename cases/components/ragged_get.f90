! Components of different sizes are read from other images.
! standard: 2008
! requires: components.allocatable
! images: 1 3
! out: done
program ragged_get
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*]
  integer, allocatable :: copy(:)
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (mine%items(me), source=me)
  sync all
  copy = mine[right]%items
  if (size(copy) /= right) error stop 1
  if (any(copy /= right)) error stop 2
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
