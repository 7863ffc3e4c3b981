! A post, and the data that it orders, survive the failure of their sender.
! standard: 2018
! requires: failed.earlier-work events.order
! images: 2
! optional: failed-images
! out: done
program post_outlives_sender
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: ready[*]
  integer :: inbox[*]
  integer :: me, stat
  me = this_image()
  if (me == 2) then
    inbox[1] = 7
    event post (ready[1])
    fail image
  end if
  sync all (stat=stat)
  event wait (ready, stat=stat)
  if (stat /= 0 .or. inbox /= 7) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
