! TEAM= writes to an image outside the current team, and SYNC TEAM orders it.
! standard: 2018
! requires: teams.selector teams.sync
! images: 1 3
! out: done
program put_to_ancestor
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: world, alone
  integer :: cell[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  world = get_team()
  form team (me, alone)
  change team (alone)
    cell[right, team=world] = me
    sync team (world)
    if (cell /= left) error stop 1
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
