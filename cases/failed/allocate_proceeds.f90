! ALLOCATE reports a failed image and gives the others a coarray that they can share.
! standard: 2018
! requires: failed.allocation
! images: 3
! optional: failed-images
! out: done
program allocate_proceeds
  use, intrinsic :: iso_fortran_env, only: stat_failed_image
  implicit none
  integer, allocatable :: cell[:]
  integer :: me, stat
  me = this_image()
  if (me == 3) fail image
  allocate (cell[*], stat=stat)
  if (stat /= stat_failed_image) error stop 1
  if (.not. allocated(cell)) error stop 2
  cell[3 - me] = me
  sync images (3 - me)
  if (cell /= 3 - me) error stop 3
  if (this_image() == 1) print '(a)', 'done'
end program
