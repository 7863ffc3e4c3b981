! IMAGE_INDEX is 0 for a cosubscript below or above its cobounds.
! standard: 2008
! requires: images.image-index
! images: 1 4
! out: done
program image_index_outside_cobounds
  implicit none
  integer :: grid[2, *], place(2)
  integer :: n
  n = num_images()
  place = [0, 2]
  if (image_index(grid, place) /= 0) error stop 1
  place = [3, 1]
  if (image_index(grid, place) /= 0) error stop 2
  place = [1, n + 1]
  if (image_index(grid, place) /= 0) error stop 3
  place = [1, 1]
  if (image_index(grid, place) /= 1) error stop 4
  if (this_image() == 1) print '(a)', 'done'
end program
