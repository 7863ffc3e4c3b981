! An event is posted to an image of the current team.
! standard: 2018
! requires: teams.relative events.order
! images: 4
! out: done
program events_in_team
  use, intrinsic :: iso_fortran_env, only: event_type, team_type
  implicit none
  type(team_type) :: half
  type(event_type) :: bell[*]
  integer :: inbox[*]
  integer :: me
  me = this_image()
  form team ((me + 1)/2, half)
  change team (half)
    inbox[3 - this_image()] = me
    event post (bell[3 - this_image()])
    event wait (bell)
    if (inbox /= merge(me + 1, me - 1, mod(me, 2) == 1)) error stop 1
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
