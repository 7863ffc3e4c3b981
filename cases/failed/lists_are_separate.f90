! A failed image is not listed as stopped, nor a stopped one as failed, and both still count.
! standard: 2018
! requires: failed.inquiry stopped.inquiry
! images: 3
! optional: failed-images
! out: done
program lists_are_separate
  implicit none
  integer :: me, stat
  me = this_image()
  if (me == 2) fail image
  if (me == 3) stop
  sync images (2, stat=stat)
  sync images (3, stat=stat)
  if (size(failed_images()) /= 1 .or. size(stopped_images()) /= 1) error stop 1
  if (any(failed_images() /= 2) .or. any(stopped_images() /= 3)) error stop 2
  if (num_images() /= 3) error stop 3
  if (this_image() == 1) print '(a)', 'done'
end program
