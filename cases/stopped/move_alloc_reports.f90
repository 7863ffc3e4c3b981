! MOVE_ALLOC of a coarray reports a stopped image.
! standard: 2018
! requires: stopped.allocation allocation.move
! images: 2
! out: done
program move_alloc_reports
  use, intrinsic :: iso_fortran_env, only: stat_stopped_image
  implicit none
  integer, allocatable :: old[:], new[:]
  integer :: me, stat
  me = this_image()
  allocate (old[*])
  if (me == 2) stop
  call move_alloc(old, new, stat=stat)
  if (stat /= stat_stopped_image) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
