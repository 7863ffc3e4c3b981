! FAILED_IMAGES lists two failed images in increasing order.
! standard: 2018
! requires: failed.inquiry
! images: 4
! optional: failed-images
! out: done
program listed_in_order
  use, intrinsic :: iso_fortran_env, only: stat_failed_image
  implicit none
  integer :: stat
  integer, allocatable :: lost(:)
  integer :: me
  me = this_image()
  if (mod(me, 2) == 0) fail image
  sync images (4, stat=stat)
  sync images (2, stat=stat)
  if (me == 1) then
    lost = failed_images()
    if (size(lost) /= 2) error stop 1
    if (any(lost /= [2, 4])) error stop 2
    if (image_status(4) /= stat_failed_image) error stop 3
  end if
  if (this_image() == 1) print '(a)', 'done'
end program
