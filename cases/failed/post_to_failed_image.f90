! EVENT POST reports that the event's image has failed.
! standard: 2018
! requires: failed.remote-object
! images: 2
! optional: failed-images
! out: done
program post_to_failed_image
  use, intrinsic :: iso_fortran_env, only: event_type, stat_failed_image
  implicit none
  type(event_type) :: bell[*]
  integer :: stat
  integer :: me
  me = this_image()
  if (me == 2) fail image
  sync all (stat=stat)
  stat = 0
  event post (bell[2], stat=stat)
  if (stat /= stat_failed_image) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
