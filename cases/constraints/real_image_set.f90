! An image set must be of type integer.
! standard: 2008
! requires: constraints.image-set
! images: 1
! verdict: rejected
program real_image_set
  implicit none
  sync images (1.0) ! <-
end program
