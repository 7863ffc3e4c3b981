! One image copies between the components of two others.
! standard: 2008
! requires: components.allocatable transfer.remote-copy
! images: 1 3
! out: done
program copy_between_components
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: origin[*], inbox[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  allocate (origin%items(3), source=me)
  allocate (inbox%items(3), source=0)
  sync all
  inbox[right]%items(2:3) = origin[left]%items(1:2)
  sync all
  if (any(inbox[right]%items /= [0, left, left])) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
