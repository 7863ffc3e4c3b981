! An error in LOCK leaves the ACQUIRED_LOCK= variable as it was.
! standard: 2008
! requires: locks.error-changes-nothing
! images: 1 2
! out: done
program error_keeps_acquired_lock
  use, intrinsic :: iso_fortran_env, only: lock_type, stat_locked
  implicit none
  type(lock_type) :: guard[*]
  logical :: acquired
  integer :: stat
  lock (guard)
  acquired = .true.
  lock (guard, acquired_lock=acquired, stat=stat)
  if (stat /= stat_locked) error stop 1
  if (.not. acquired) error stop 2
  unlock (guard)
  if (this_image() == 1) print '(a)', 'done'
end program
