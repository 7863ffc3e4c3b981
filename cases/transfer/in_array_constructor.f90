! An array constructor gathers one value from each image.
! standard: 2008
! requires: transfer.expression
! images: 1 3
! out: done
program in_array_constructor
  implicit none
  integer :: cell[*]
  integer :: me, n, i
  me = this_image()
  n = num_images()
  cell = 2*me
  sync all
  if (sum([(cell[i], i=1, n)]) /= n*(n + 1)) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
