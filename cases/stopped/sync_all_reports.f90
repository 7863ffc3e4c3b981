! SYNC ALL reports a stopped image each time it is executed.
! standard: 2008
! requires: stopped.sync-all
! images: 2 3
! out: done
program sync_all_reports
  use, intrinsic :: iso_fortran_env, only: stat_stopped_image
  implicit none
  integer :: stat
  character(60) :: message
  integer :: me, n, i
  me = this_image()
  n = num_images()
  if (me == n) stop
  do i = 1, 2
    message = ''
    sync all (stat=stat, errmsg=message)
    if (stat /= stat_stopped_image) error stop 1
    if (message == '') error stop 2
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
