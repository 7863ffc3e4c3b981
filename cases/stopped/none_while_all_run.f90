! No image is reported as stopped or failed while all are running.
! standard: 2018
! requires: stopped.inquiry failed.inquiry
! images: 1 3
! out: done
program none_while_all_run
  implicit none
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  if (size(stopped_images()) /= 0) error stop 1
  if (size(failed_images()) /= 0) error stop 2
  if (image_status(right) /= 0) error stop 3
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
