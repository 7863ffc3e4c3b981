! A block whose columns are contiguous but not adjacent is written without its border.
! standard: 2008
! requires: transfer.section
! images: 1 2
! out: done
program interior_block
  implicit none
  integer :: grid(0:3, 0:3)[*], patch(2, 2)
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  grid = 0
  patch = me*reshape([1, 2, 3, 4], [2, 2])
  sync all
  grid(1:2, 1:2)[right] = patch
  sync all
  if (any(grid(1:2, 1:2) /= left*reshape([1, 2, 3, 4], [2, 2]))) error stop 1
  if (count(grid /= 0) /= 4) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
