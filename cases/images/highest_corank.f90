! A scalar coarray may have fifteen codimensions.
! standard: 2008
! requires: images.cosubscripts
! images: 1 5
! out: done
program highest_corank
  implicit none
  integer :: cell[1, 1, 1, 1, 1, 1, 2, 1, 1, 1, 1, 1, 1, 1, *]
  integer :: me, n
  me = this_image()
  n = num_images()
  cell = me
  sync all
  if (size(this_image(cell)) /= 15) error stop 1
  if (cell[1, 1, 1, 1, 1, 1, 2 - mod(n, 2), 1, 1, 1, 1, 1, 1, 1, (n + 1)/2] /= n) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
