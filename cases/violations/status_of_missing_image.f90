! IMAGE_STATUS is asked about an image beyond the last.
! standard: 2018
! requires: violations.image-exists
! images: 2
! verdict: violation
program status_of_missing_image
  implicit none
  integer :: n
  n = num_images()
  print '(i0)', image_status(n + 1) ! <-
end program
