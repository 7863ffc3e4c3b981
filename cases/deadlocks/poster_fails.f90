! EVENT WAIT is not released by the failure of the image that was to post.
! standard: 2018
! requires: deadlocks.progress
! images: 2
! optional: failed-images
! verdict: deadlock
program poster_fails
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: ready[*]
  integer :: me, stat
  me = this_image()
  if (me == 2) fail image
  event wait (ready, stat=stat) ! <-
end program
