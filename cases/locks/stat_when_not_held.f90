! UNLOCK of a free lock gives STAT_UNLOCKED and a message.
! standard: 2008
! requires: locks.unlocked
! images: 1 2
! out: done
program stat_when_not_held
  use, intrinsic :: iso_fortran_env, only: lock_type, stat_unlocked
  implicit none
  type(lock_type) :: guard[*]
  integer :: stat
  character(60) :: message
  message = ''
  stat = -1
  unlock (guard, stat=stat, errmsg=message)
  if (stat /= stat_unlocked) error stop 1
  if (message == '') error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
