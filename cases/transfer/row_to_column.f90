! A local row becomes a remote column.
! standard: 2008
! requires: transfer.section
! images: 1 3
! out: done
program row_to_column
  implicit none
  integer :: grid(3, 3)[*], source(2, 3)
  integer :: me, n, right, left, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  grid = 0
  source = reshape([(me*i, i=1, 6)], [2, 3])
  sync all
  grid(:, 2)[right] = source(2, :)
  sync all
  if (any(grid(:, 2) /= left*[2, 4, 6])) error stop 1
  if (any(grid(:, 1:3:2) /= 0)) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
