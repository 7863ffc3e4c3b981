! The threshold is one more than the number of posts.
! standard: 2018
! requires: deadlocks.progress events.threshold
! images: 2
! verdict: deadlock
program too_few_posts
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bell[*]
  integer :: me, n
  me = this_image()
  n = num_images()
  event post (bell[1])
  if (me == 1) then
    event wait (bell, until_count=n + 1) ! <-
  end if
  sync all
end program
