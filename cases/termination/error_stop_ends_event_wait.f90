! ERROR STOP with a computed code ends images that wait for an event.
! standard: 2018
! requires: termination.error-stop termination.code
! images: 2 3
! status: error
program error_stop_ends_event_wait
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: never[*]
  integer :: me, n
  me = this_image()
  n = num_images()
  if (me == 1) error stop n + 4
  event wait (never)
  print '(a)', 'not reached'
end program
