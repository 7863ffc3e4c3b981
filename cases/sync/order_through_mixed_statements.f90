! Order passes through an event and then a SYNC IMAGES.
! standard: 2018
! requires: sync.transitive events.order
! images: 3
! out: done
program order_through_mixed_statements
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bell[*]
  integer :: cell[*]
  integer :: me
  me = this_image()
  if (me == 1) then
    cell[3] = 6
    event post (bell[2])
  else if (me == 2) then
    event wait (bell)
    sync images (3)
  else
    sync images (2)
    if (cell /= 6) error stop 1
  end if
  if (this_image() == 1) print '(a)', 'done'
end program
