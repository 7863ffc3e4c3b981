! Once a SYNC has reported a stopped image, the inquiries name it.
! standard: 2018
! requires: stopped.inquiry
! images: 2
! out: done
program inquiries_name_the_image
  use, intrinsic :: iso_fortran_env, only: stat_stopped_image
  implicit none
  integer :: stat
  integer, allocatable :: gone(:)
  integer :: me
  me = this_image()
  if (me == 2) stop
  sync all (stat=stat)
  gone = stopped_images()
  if (size(gone) /= 1) error stop 1
  if (gone(1) /= 2) error stop 2
  if (image_status(2) /= stat_stopped_image) error stop 3
  if (image_status(1) /= 0) error stop 4
  if (this_image() == 1) print '(a)', 'done'
end program
