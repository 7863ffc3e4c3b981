! A coindexed value serves as a subscript and as a cosubscript.
! standard: 2008
! requires: transfer.expression
! images: 1 3
! out: done
program nested_coindices
  implicit none
  integer :: link[*], row(8)[*]
  integer :: me, n, right, left, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  link = right
  row = [(10*me + i, i=1, 8)]
  sync all
  if (row(link[left])[link[left]] /= 11*me) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
