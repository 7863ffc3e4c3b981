! An image selector has TEAM= or TEAM_NUMBER=, not both.
! standard: 2018
! requires: constraints.selector-team
! images: 1
! verdict: rejected
program team_and_team_number
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: world
  integer :: cell[*]
  world = get_team()
  cell[1, team=world, team_number=-1] = 0 ! <-
end program
