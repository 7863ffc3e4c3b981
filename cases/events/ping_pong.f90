! Two images pass one buffer back and forth without losing a turn.
! standard: 2018
! requires: events.order
! images: 2
! out: done
program ping_pong
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: turn[*]
  integer :: ball[*]
  integer :: me, i
  me = this_image()
  do i = 1, 30
    if (me == 1) then
      ball[2] = i
      event post (turn[2])
      event wait (turn)
      if (ball /= -i) error stop 1
    else
      event wait (turn)
      ball[1] = -ball
      event post (turn[1])
    end if
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
