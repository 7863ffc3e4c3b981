! A newly allocated lock is unlocked and guards like any other.
! standard: 2008
! requires: locks.independent locks.exclusion
! images: 1 3
! out: done
program allocatable_lock
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type), allocatable :: gates(:)[:]
  integer :: total[*] = 0
  integer :: n
  n = num_images()
  allocate (gates(3)[*])
  lock (gates(3)[n])
  total[n] = total[n] + 1
  unlock (gates(3)[n])
  deallocate (gates)
  if (total[n] /= n) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
