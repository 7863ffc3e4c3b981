! CO_BROADCAST reports that its source has failed, and explains it in ERRMSG.
! standard: 2018
! requires: failed.collective
! images: 2 3
! optional: failed-images
! out: done
program broadcast_source_fails
  use, intrinsic :: iso_fortran_env, only: stat_failed_image
  implicit none
  integer :: values(1000)
  character(60) :: message
  integer :: me, n, stat
  me = this_image()
  n = num_images()
  if (me == n) fail image
  sync all (stat=stat)
  values = 0
  message = ''
  stat = 0
  call co_broadcast(values, n, stat=stat, errmsg=message)
  if (stat /= stat_failed_image) error stop 1
  if (message == '') error stop 2
  sync all (stat=stat)
  if (this_image() == 1) print '(a)', 'done'
end program
