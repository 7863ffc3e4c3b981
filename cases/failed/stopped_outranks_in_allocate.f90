! With one image stopped and one failed, ALLOCATE reports the stopped one.
! standard: 2018
! requires: failed.precedence stopped.allocation
! images: 3
! optional: failed-images
! out: done
program stopped_outranks_in_allocate
  use, intrinsic :: iso_fortran_env, only: stat_stopped_image
  implicit none
  integer, allocatable :: cell[:]
  integer :: me, stat
  me = this_image()
  if (me == 3) fail image
  if (me == 2) stop
  allocate (cell[*], stat=stat)
  if (stat /= stat_stopped_image) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
