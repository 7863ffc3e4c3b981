! LOCK without STAT= ends the program in error when the lock's image has failed.
! standard: 2018
! requires: failed.no-stat failed.remote-object
! images: 2
! optional: failed-images
! status: error
program lock_without_stat
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: guard[*]
  integer :: me, stat
  me = this_image()
  if (me == 2) fail image
  sync all (stat=stat)
  lock (guard[2])
  print '(a)', 'not reached'
end program
