! RESULT_IMAGE names no image.
! standard: 2018
! requires: violations.collective-arguments
! images: 2
! verdict: violation
program result_image_beyond_last
  implicit none
  integer :: total = 1
  integer :: n
  n = num_images()
  call co_sum(total, result_image=n + 1) ! <-
end program
