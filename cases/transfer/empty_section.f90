! Transfers of no elements change nothing.
! standard: 2008
! requires: transfer.section
! images: 1 2
! out: done
program empty_section
  implicit none
  integer :: row(3)[*], copy(3), last
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  row = me
  copy = -1
  last = 0
  sync all
  row(2:last)[right] = copy(2:last)
  copy(3:last) = row(3:last)[right]
  row(3:last)[right] = 77
  sync all
  if (any(row /= me)) error stop 1
  if (any(copy /= -1)) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
