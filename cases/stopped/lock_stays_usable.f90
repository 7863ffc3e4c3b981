! A lock on a stopped image still guards that image's data.
! standard: 2008
! requires: termination.data-remains locks.exclusion
! images: 3
! out: done
program lock_stays_usable
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: guard[*]
  integer :: total[*] = 0
  integer :: me, stat
  me = this_image()
  if (me == 3) stop
  sync images (3, stat=stat)
  lock (guard[3], stat=stat)
  if (stat /= 0) error stop 1
  total[3] = total[3] + me
  unlock (guard[3], stat=stat)
  if (stat /= 0) error stop 2
  sync images (3 - me)
  if (total[3] /= 3) error stop 3
  if (this_image() == 1) print '(a)', 'done'
end program
