! EVENT_QUERY tells that a post has come, but it is no image
! control statement, so it does not order the segments.
program mail
  use iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: sent[*]
  integer :: box[*] = 0, n
  if (this_image() == 1) then
    box[2] = 42
    event post (sent[2])
  else if (this_image() == 2) then
    do
      call event_query(sent, n)
      if (n > 0) exit
    end do
    print '(i0)', box
  end if
end program
