! TEAM= reads from an image outside the current team.
! standard: 2018
! requires: teams.selector
! images: 1 3
! out: done
program get_from_ancestor
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: world, alone
  integer :: cell[*], copy
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  cell = me
  world = get_team()
  form team (me, alone)
  change team (alone)
    copy = cell[right, team=world]
  end team
  if (copy /= right) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
