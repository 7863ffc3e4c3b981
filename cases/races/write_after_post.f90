! A post does not cover what is written after it.
! standard: 2018
! requires: races.unordered events.order
! images: 2
! verdict: race
program write_after_post
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bell[*]
  integer :: inbox[*] = 0, copy
  integer :: me
  me = this_image()
  if (me == 1) then
    event post (bell[2])
    inbox[2] = 1 ! <-
  else
    event wait (bell)
    copy = inbox ! <-
  end if
end program
