! Each image reads a scalar from its neighbour.
! standard: 2008
! requires: transfer.get
! images: 1 2 3
! out: done
program get_scalar
  implicit none
  integer :: cell[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  cell = 10*me
  sync all
  if (cell[right] /= 10*right) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
