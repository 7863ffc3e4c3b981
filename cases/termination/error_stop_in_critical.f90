! ERROR STOP with a text inside CRITICAL ends the images that wait to enter.
! standard: 2008
! requires: termination.error-stop
! images: 1 3
! status: error
program error_stop_in_critical
  implicit none
  integer :: me
  me = this_image()
  critical
    if (me > 0) error stop 'giving up'
  end critical
  print '(a)', 'not reached'
end program
