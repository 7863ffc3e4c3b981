! Transfers that hold two locks, taken in one order, keep the total.
! standard: 2008
! requires: locks.exclusion
! images: 2 3
! out: done
program two_locks_in_order
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: guard[*]
  integer :: balance[*] = 100
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  lock (guard[min(me, right)])
  lock (guard[max(me, right)])
  balance = balance - me
  balance[right] = balance[right] + me
  unlock (guard[me])
  unlock (guard[right])
  sync all
  if (balance /= 100 - me + left) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
