! END TEAM does not order images of different teams.
! standard: 2018
! requires: races.unordered teams.change
! images: 2
! verdict: race
program end_team_orders_only_the_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: alone
  integer :: cell[*] = 0, copy
  integer :: me
  me = this_image()
  form team (me, alone)
  change team (alone)
    if (me == 1) cell = 1 ! <-
  end team
  if (me == 2) copy = cell[1] ! <-
end program
