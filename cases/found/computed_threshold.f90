! UNTIL_COUNT may be a reference to an intrinsic function.
! standard: 2018
! requires: found.event
! images: 2
! out: done
program computed_threshold
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: ready[*]
  integer :: left, images
  images = num_images()
  event post (ready[3 - this_image()])
  event post (ready[3 - this_image()])
  sync all
  event wait (ready, until_count=min(images, 5))
  call event_query(ready, left)
  if (left /= 0) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
