! An event is posted to image 0.
! standard: 2018
! requires: violations.image-exists
! images: 2
! verdict: violation
program post_to_missing_image
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bell[*]
  integer :: me
  me = this_image()
  if (me == 1) event post (bell[me - 1]) ! <-
end program
