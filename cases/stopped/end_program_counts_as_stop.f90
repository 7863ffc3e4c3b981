! An image that reaches END PROGRAM is a stopped image.
! standard: 2008
! requires: stopped.sync-all
! images: 2 3
! out: done
program end_program_counts_as_stop
  use, intrinsic :: iso_fortran_env, only: stat_stopped_image
  implicit none
  integer :: stat
  integer :: me
  me = this_image()
  if (me == 1) then
    sync all (stat=stat)
    if (stat /= stat_stopped_image) error stop 1
  end if
  if (this_image() == 1) print '(a)', 'done'
end program
