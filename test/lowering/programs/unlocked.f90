! STAT_UNLOCKED differs from success and from the other values, under whatever name it is reached.
module environment
  use, intrinsic :: iso_fortran_env
end module

program unlocked
  use environment
  use, intrinsic :: iso_fortran_env, only: not_locked => stat_unlocked
  implicit none
  integer, parameter :: others(*) = [0, stat_locked, stat_locked_other_image, stat_stopped_image, stat_failed_image]
  type(lock_type) :: guard[*]
  integer :: stat
  character(40) :: message = ''
  if (any(others == stat_unlocked)) error stop 1
  unlock (guard, stat=stat, errmsg=message)
  if (stat /= stat_unlocked .or. stat /= not_locked .or. message == '') error stop 2
  lock (guard)
  unlock (guard, stat=stat)
  if (stat /= 0) error stop 3
end program
