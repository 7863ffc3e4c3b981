! A remote array serves as the mask of WHERE.
! standard: 2008
! requires: transfer.expression
! images: 1 2
! out: done
program as_where_mask
  implicit none
  integer :: row(4)[*], copy(4)
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  row = me*[1, -1, 1, -1]
  copy = 0
  sync all
  where (row(:)[right] > 0) copy = 5
  if (any(copy /= [5, 0, 5, 0])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
