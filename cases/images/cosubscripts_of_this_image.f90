! THIS_IMAGE(coarray) counts in array element order, and IMAGE_INDEX inverts it.
! standard: 2008
! requires: images.cosubscripts images.image-index
! images: 1 4 7
! out: done
program cosubscripts_of_this_image
  implicit none
  integer :: grid[0:2, -1:*]
  integer :: me
  me = this_image()
  if (any(this_image(grid) /= [mod(me - 1, 3), (me - 1)/3 - 1])) error stop 1
  if (this_image(grid, 2) /= (me - 1)/3 - 1) error stop 2
  if (image_index(grid, this_image(grid)) /= me) error stop 3
  if (this_image() == 1) print '(a)', 'done'
end program
