! UNLOCK of another image's lock gives STAT_LOCKED_OTHER_IMAGE and does not release it.
! standard: 2008
! requires: locks.other-image
! images: 2 3
! out: done
program stat_when_held_elsewhere
  use, intrinsic :: iso_fortran_env, only: lock_type, stat_locked_other_image
  implicit none
  type(lock_type) :: guard[*]
  integer :: stat
  integer :: me, n
  me = this_image()
  n = num_images()
  if (me == 1) lock (guard)
  sync all
  if (me == n) then
    unlock (guard[1], stat=stat)
    if (stat /= stat_locked_other_image) error stop 1
  end if
  sync all
  if (me == 1) unlock (guard)
  if (this_image() == 1) print '(a)', 'done'
end program
