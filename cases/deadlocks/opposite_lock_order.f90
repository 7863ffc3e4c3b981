! Two locks taken in opposite orders deadlock in some schedules only.
! standard: 2008
! requires: deadlocks.progress
! images: 2
! verdict: deadlock
program opposite_lock_order
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: gates(2)[*]
  integer :: me
  me = this_image()
  lock (gates(me)[1])
  lock (gates(3 - me)[1]) ! <-
  unlock (gates(1)[1])
  unlock (gates(2)[1])
end program
