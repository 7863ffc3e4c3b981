! STOPPED_IMAGES has the kind that KIND asks for, and lists images in increasing order.
! standard: 2018
! requires: stopped.inquiry
! images: 3
! out: done
program list_of_another_kind
  use, intrinsic :: iso_fortran_env, only: int64
  implicit none
  integer(int64), allocatable :: ended(:)
  integer :: me, stat
  me = this_image()
  if (me > 1) stop
  sync images (3, stat=stat)
  sync images (2, stat=stat)
  if (kind(stopped_images(kind=int64)) /= int64) error stop 1
  ended = stopped_images(kind=int64)
  if (size(ended) /= 2) error stop 2
  if (any(ended /= [2, 3])) error stop 3
  if (this_image() == 1) print '(a)', 'done'
end program
