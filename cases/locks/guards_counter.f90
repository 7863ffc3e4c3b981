! Updates made under one lock are never lost.
! standard: 2008
! requires: locks.exclusion
! images: 1 2 3
! out: done
program guards_counter
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: guard[*]
  integer :: total[*] = 0
  integer :: me, n
  me = this_image()
  n = num_images()
  lock (guard[1])
  total[1] = total[1] + me
  unlock (guard[1])
  sync all
  if (total[1] /= n*(n + 1)/2) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
