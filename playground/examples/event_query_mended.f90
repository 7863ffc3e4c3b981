! EVENT WAIT orders this image after the post. Once the query
! has seen the post, the wait is over at once.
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
    event wait (sent)
    print '(i0)', box
  end if
end program
