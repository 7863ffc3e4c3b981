! A lock that is a component of a coarray guards its neighbour.
! standard: 2008
! requires: locks.independent
! images: 1 3
! out: done
program lock_is_component
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type account
    integer :: balance = 0
    type(lock_type) :: guard
  end type
  type(account) :: shared[*]
  integer :: n
  n = num_images()
  lock (shared[1]%guard)
  shared[1]%balance = shared[1]%balance + 1
  unlock (shared[1]%guard)
  sync all
  if (shared[1]%balance /= n) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
