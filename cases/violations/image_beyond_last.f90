! A coindex names an image after the last.
! standard: 2008
! requires: violations.image-exists
! images: 1 3
! verdict: violation
program image_beyond_last
  implicit none
  integer :: cell[*]
  integer :: me, n
  me = this_image()
  n = num_images()
  if (me == n) cell[me + 1] = 1 ! <-
end program
