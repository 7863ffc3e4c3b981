! ERROR STOP ends images that wait in SYNC ALL.
! standard: 2008
! requires: termination.error-stop
! images: 1 2 3
! status: error
program error_stop_ends_barrier
  implicit none
  integer :: me, n
  me = this_image()
  n = num_images()
  if (me == n) error stop 'cannot continue'
  sync all
  print '(a)', 'not reached'
end program
