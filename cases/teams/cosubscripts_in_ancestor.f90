! THIS_IMAGE with a coarray and a team gives the cosubscripts in that team.
! standard: 2018
! requires: teams.inquiry images.cosubscripts
! images: 1 5
! out: done
program cosubscripts_in_ancestor
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: alone, world
  integer :: grid[2, 0:*]
  integer :: me
  me = this_image()
  world = get_team()
  form team (me, alone)
  change team (alone)
    if (any(this_image(grid) /= [1, 0])) error stop 1
    if (any(this_image(grid, world) /= [2 - mod(me, 2), (me - 1)/2])) error stop 2
    if (this_image(grid, 2, world) /= (me - 1)/2) error stop 3
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
