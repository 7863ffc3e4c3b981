! Sections from two images are operands of one expression.
! standard: 2008
! requires: transfer.expression
! images: 1 3
! out: done
program sections_in_expression
  implicit none
  integer :: row(3)[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  row = me*[1, 2, 3]
  sync all
  if (sum(row(:)[left]*row(:)[right]) /= 14*left*right) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
