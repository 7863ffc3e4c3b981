! Inside a team, EVENT POST names an image by its index in that team.
! standard: 2018
! requires: found.event
! images: 2
! out: done
program post_in_team
  use, intrinsic :: iso_fortran_env, only: event_type, team_type
  implicit none
  type(event_type) :: ready[*]
  type(team_type) :: alone
  integer :: posts
  form team (this_image(), alone)
  change team (alone)
    event post (ready[1])
  end team
  sync all
  call event_query(ready, posts)
  if (posts /= 1) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
