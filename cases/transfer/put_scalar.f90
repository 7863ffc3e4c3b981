! Each image writes a scalar to its neighbour.
! standard: 2008
! requires: transfer.put
! images: 1 2 3
! out: done
program put_scalar
  implicit none
  integer :: cell[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  cell[right] = me
  sync all
  if (cell /= left) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
