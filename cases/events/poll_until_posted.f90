! Polling with EVENT_QUERY eventually sees a post.
! standard: 2018
! requires: events.query events.order
! images: 2
! out: done
program poll_until_posted
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bell[*]
  integer :: pending, inbox[*]
  integer :: me
  me = this_image()
  if (me == 2) then
    inbox[1] = 8
    event post (bell[1])
  else
    do
      call event_query(bell, pending)
      if (pending > 0) exit
    end do
    event wait (bell)
    if (inbox /= 8) error stop 1
  end if
  if (this_image() == 1) print '(a)', 'done'
end program
