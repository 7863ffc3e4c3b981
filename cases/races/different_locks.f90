! Each image takes its own lock, so the locks protect nothing.
! standard: 2008
! requires: races.unordered locks.independent
! images: 2
! verdict: race
program different_locks
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: guard[*]
  integer :: total[*] = 0
  lock (guard)
  total[1] = total[1] + 1 ! <-
  unlock (guard)
end program
