! MOVE_ALLOC reports a failed image and moves the coarray on the others.
! standard: 2018
! requires: failed.allocation allocation.move
! images: 2
! optional: failed-images
! out: done
program move_alloc_proceeds
  use, intrinsic :: iso_fortran_env, only: stat_failed_image
  implicit none
  integer, allocatable :: old[:], new[:]
  integer :: me, stat
  me = this_image()
  allocate (old[*])
  old = 7
  if (me == 2) fail image
  call move_alloc(old, new, stat=stat)
  if (stat /= stat_failed_image) error stop 1
  if (allocated(old) .or. .not. allocated(new)) error stop 2
  if (new /= 7) error stop 3
  if (this_image() == 1) print '(a)', 'done'
end program
