! An allocatable variable takes the shape of the remote section assigned to it.
! standard: 2008
! requires: transfer.get
! images: 1 2
! out: done
program get_reallocates
  implicit none
  integer :: row(5)[*]
  integer, allocatable :: copy(:)
  integer :: me, n, right, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  row = [(10*me + i, i=1, 5)]
  sync all
  copy = row(2:4)[right]
  if (size(copy) /= 3 .or. lbound(copy, 1) /= 1) error stop 1
  if (any(copy /= 10*right + [2, 3, 4])) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
