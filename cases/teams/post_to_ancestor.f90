! TEAM= lets an event cross from one team to another.
! standard: 2018
! requires: teams.selector events.order
! images: 2 3
! out: done
program post_to_ancestor
  use, intrinsic :: iso_fortran_env, only: event_type, team_type
  implicit none
  type(team_type) :: alone, world
  type(event_type) :: ready[*]
  integer :: inbox[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  world = get_team()
  form team (me, alone)
  change team (alone)
    inbox[right, team=world] = me
    event post (ready[right, team=world])
    event wait (ready)
    if (inbox /= left) error stop 1
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
