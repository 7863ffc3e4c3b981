! One wait is ordered after only one of two posts.
! standard: 2018
! requires: races.unordered events.threshold
! images: 3
! verdict: race
program wait_covers_only_one_post
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bell[*]
  integer :: parts(3)[*] = 0, total
  integer :: me
  me = this_image()
  if (me > 1) then
    parts(me)[1] = me ! <-
    event post (bell[1])
  else
    event wait (bell)
    total = sum(parts) ! <-
  end if
  sync all
end program
