! Two events run a ring buffer of two slots between a producer and a consumer.
! standard: 2018
! requires: events.order events.post
! images: 2
! out: done
program bounded_buffer
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: filled[*], freed[*]
  integer :: slots(0:1)[*]
  integer :: me, i
  me = this_image()
  do i = 1, 6
    if (me == 1) then
      if (i > 2) event wait (freed)
      slots(mod(i, 2))[2] = i**2
      event post (filled[2])
    else
      event wait (filled)
      if (slots(mod(i, 2)) /= i**2) error stop 1
      event post (freed[1])
    end if
  end do
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
