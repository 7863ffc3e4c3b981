! Seeing a post with EVENT_QUERY does not order the data before it.
! standard: 2018
! requires: races.no-order
! images: 2
! verdict: race
program query_is_no_wait
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bell[*]
  integer :: inbox[*] = 0, pending, copy
  integer :: me
  me = this_image()
  if (me == 1) then
    inbox[2] = 1 ! <-
    event post (bell[2])
  else
    do
      call event_query(bell, pending)
      if (pending > 0) exit
    end do
    copy = inbox ! <-
  end if
end program
