! A lock may be the actual argument of an INTENT(INOUT) dummy.
! standard: 2008
! requires: locks.locked procedures.dummy
! images: 1 2
! out: done
program intent_inout_dummy
  use, intrinsic :: iso_fortran_env, only: lock_type, stat_locked
  implicit none
  type(lock_type) :: guard[*]
  integer :: stat
  call acquire(guard)
  lock (guard, stat=stat)
  if (stat /= stat_locked) error stop 1
  unlock (guard)
  if (this_image() == 1) print '(a)', 'done'
contains
  subroutine acquire(gate)
    type(lock_type), intent(inout) :: gate[*]
    lock (gate)
  end subroutine
end program
