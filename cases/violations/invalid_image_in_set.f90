! An image set holds zero.
! standard: 2008
! requires: sync.image-set
! images: 1 2
! verdict: violation
program invalid_image_in_set
  implicit none
  integer :: me
  me = this_image()
  if (me == 1) sync images (me - 1) ! <-
end program
