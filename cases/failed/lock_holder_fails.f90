! LOCK reports that the previous holder failed.
! standard: 2018
! requires: failed.holder
! images: 2
! optional: failed-images
! out: done
program lock_holder_fails
  use, intrinsic :: iso_fortran_env, only: lock_type, stat_unlocked_failed_image
  implicit none
  type(lock_type) :: guard[*]
  integer :: stat
  integer :: me
  me = this_image()
  if (me == 2) then
    lock (guard[1])
    fail image
  end if
  sync all (stat=stat)
  lock (guard, stat=stat)
  if (stat /= stat_unlocked_failed_image) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
