! UNLOCK of a free lock, with no STAT=, ends the program in error.
! standard: 2008
! requires: locks.no-stat
! images: 1 2
! status: error
program stray_unlock_without_stat
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: guard[*]
  unlock (guard)
end program
