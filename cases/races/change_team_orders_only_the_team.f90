! CHANGE TEAM does not order an image with the members of a sibling team.
! standard: 2018
! requires: races.unordered teams.change
! images: 2
! verdict: race
program change_team_orders_only_the_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: alone
  integer :: cell[*] = 0, copy
  integer :: me
  me = this_image()
  form team (me, alone)
  if (me == 1) cell = 1 ! <-
  change team (alone)
    if (me == 2) copy = cell[1, team_number=1] ! <-
  end team
end program
