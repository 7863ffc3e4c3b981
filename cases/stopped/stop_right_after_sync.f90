! An image that stops just after a barrier does not make that barrier fail on the others.
! standard: 2008
! requires: stopped.sync-all
! images: 2 4
! out: done
program stop_right_after_sync
  implicit none
  integer :: stat
  integer :: me
  me = this_image()
  stat = -1
  sync all (stat=stat)
  if (me > 1 .and. stat == 0) stop
  if (stat /= 0) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
