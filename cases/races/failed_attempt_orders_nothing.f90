! A LOCK that does not get the lock orders no segments.
! standard: 2008
! requires: races.unordered locks.acquired
! images: 2
! verdict: race
program failed_attempt_orders_nothing
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: guard[*]
  integer :: cell[*] = 0, copy
  logical :: acquired
  integer :: me
  me = this_image()
  if (me == 1) lock (guard)
  sync all
  if (me == 1) then
    cell = 1 ! <-
  else
    lock (guard[1], acquired_lock=acquired)
    copy = cell[1] ! <-
  end if
  sync all
end program
