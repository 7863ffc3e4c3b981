! Cosubscripts may be negative.
! standard: 2008
! requires: images.cosubscripts
! images: 1 3
! out: done
program negative_cobounds
  implicit none
  integer :: cell[-5:*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  cell = me
  sync all
  if (this_image(cell, 1) /= me - 6) error stop 1
  if (cell[right - 6] /= right) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
