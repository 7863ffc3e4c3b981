! DEALLOCATE reports a failed image and frees the coarray on the others.
! standard: 2018
! requires: failed.allocation
! images: 2 3
! optional: failed-images
! out: done
program deallocate_proceeds
  use, intrinsic :: iso_fortran_env, only: stat_failed_image
  implicit none
  integer, allocatable :: row(:)[:]
  integer :: stat
  integer :: me, n
  me = this_image()
  n = num_images()
  allocate (row(2)[*])
  if (me == n) fail image
  deallocate (row, stat=stat)
  if (stat /= stat_failed_image) error stop 1
  if (allocated(row)) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
