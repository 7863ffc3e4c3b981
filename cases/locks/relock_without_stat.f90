! A second LOCK by the holder, with no STAT=, ends the program in error.
! standard: 2008
! requires: locks.no-stat
! images: 1 2
! status: error
program relock_without_stat
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: guard[*]
  lock (guard)
  lock (guard)
end program
