! When all images try a free lock at once, exactly one takes it and none waits.
! standard: 2008
! requires: locks.acquired
! images: 1 2 3
! out: done
program one_attempt_succeeds
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: guard[*]
  logical :: taken[*]
  integer :: n, i
  n = num_images()
  lock (guard[1], acquired_lock=taken)
  sync all
  if (count([(taken[i], i=1, n)]) /= 1) error stop 1
  if (taken) unlock (guard[1])
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
