! Every image waits for an event before posting the one its neighbour needs.
! standard: 2018
! requires: deadlocks.progress
! images: 2 3
! verdict: deadlock
program wait_before_post
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bell[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  event wait (bell) ! <-
  event post (bell[right])
end program
