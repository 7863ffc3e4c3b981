! EVENT WAIT with UNTIL_COUNT=0 subtracts one.
! standard: 2018
! requires: events.threshold
! images: 1 2
! out: done
program zero_threshold_consumes_a_post
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: signal[*]
  integer :: count
  event post (signal)
  event post (signal)
  event wait (signal, until_count=0)
  call event_query(signal, count)
  if (count /= 1) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
