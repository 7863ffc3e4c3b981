! A scalar assigned to a remote section defines each of its elements.
! standard: 2008
! requires: transfer.put transfer.section
! images: 1 3
! out: done
program scalar_fills_section
  implicit none
  integer :: row(6)[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  row = 0
  sync all
  row(2:6:2)[right] = me
  sync all
  if (any(row /= [0, left, 0, left, 0, left])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
