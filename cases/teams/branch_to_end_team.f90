! A branch to END TEAM still synchronises and leaves the team.
! standard: 2018
! requires: teams.change
! images: 1 3
! out: done
program branch_to_end_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: everyone
  integer :: cell[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  form team (1, everyone)
  change team (everyone)
    cell = me
    if (me == 1) go to 10
    cell = -me
  10 end team
  if (team_number() /= -1) error stop 1
  if (cell[right] /= merge(1, -right, right == 1)) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
