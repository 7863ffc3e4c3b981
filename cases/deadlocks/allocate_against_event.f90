! ALLOCATE waits for an image that waits for a later post.
! standard: 2018
! requires: deadlocks.progress allocation.allocate
! images: 2
! verdict: deadlock
program allocate_against_event
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bell[*]
  integer, allocatable :: cell[:]
  integer :: me
  me = this_image()
  if (me == 2) event wait (bell) ! <-
  allocate (cell[*]) ! <-
  if (me == 1) event post (bell[2])
end program
