! With two images, the left and right neighbours are the same image.
! standard: 2008
! requires: sync.image-set
! images: 2
! verdict: violation
program repeated_image_in_set
  implicit none
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  sync images ([left, right]) ! <-
end program
