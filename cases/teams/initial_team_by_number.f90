! The team number -1 names the initial team, in a selector there and in NUM_IMAGES anywhere.
! standard: 2018
! requires: teams.inquiry teams.selector
! images: 1 3
! out: done
program initial_team_by_number
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: alone
  integer :: cell[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  cell = me
  form team (me, alone)
  if (cell[right, team_number=-1] /= right) error stop 1
  change team (alone)
    if (num_images(team_number=-1) /= n) error stop 2
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
