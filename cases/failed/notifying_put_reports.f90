! A put with NOTIFY= and STAT= reports a failed image.
! standard: 2023
! requires: failed.selector notify.order
! images: 2
! optional: failed-images
! out: done
program notifying_put_reports
  use, intrinsic :: iso_fortran_env, only: notify_type, stat_failed_image
  implicit none
  type(notify_type) :: arrived[*]
  integer :: inbox[*]
  integer :: me, stat
  me = this_image()
  if (me == 2) fail image
  sync all (stat=stat)
  stat = 0
  inbox[2, notify=arrived, stat=stat] = 1
  if (stat /= stat_failed_image) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
