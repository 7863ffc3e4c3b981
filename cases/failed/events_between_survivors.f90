! Events between active images are not disturbed by a failure.
! standard: 2018
! requires: failed.fail-image events.order
! images: 3
! optional: failed-images
! out: done
program events_between_survivors
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bell[*]
  integer :: inbox[*], stat
  integer :: me
  me = this_image()
  if (me == 3) fail image
  sync all (stat=stat)
  inbox[3 - me] = me
  event post (bell[3 - me], stat=stat)
  if (stat /= 0) error stop 1
  event wait (bell)
  if (inbox /= 3 - me) error stop 2
  sync images (3 - me)
  if (this_image() == 1) print '(a)', 'done'
end program
