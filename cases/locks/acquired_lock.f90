! ACQUIRED_LOCK= is false while another image holds the lock and true once it is free.
! standard: 2008
! requires: locks.acquired
! images: 2 3
! out: done
program acquired_lock
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: guard[*]
  logical :: taken
  integer :: me, n
  me = this_image()
  n = num_images()
  if (me == 1) lock (guard)
  sync all
  if (me == n) then
    lock (guard[1], acquired_lock=taken)
    if (taken) error stop 1
  end if
  sync all
  if (me == 1) unlock (guard)
  sync all
  if (me == n) then
    lock (guard[1], acquired_lock=taken)
    if (.not. taken) error stop 2
    unlock (guard[1])
  end if
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
