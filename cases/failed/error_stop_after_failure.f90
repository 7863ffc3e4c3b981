! ERROR STOP still ends a waiting image after another has failed.
! standard: 2018
! requires: termination.error-stop failed.fail-image
! images: 3
! optional: failed-images
! status: error
program error_stop_after_failure
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: never[*]
  integer :: me, stat
  me = this_image()
  if (me == 1) fail image
  sync all (stat=stat)
  if (me == 2) error stop 4
  event wait (never)
  print '(a)', 'not reached'
end program
