! CHANGE TEAM cannot give two names to one coarray.
! standard: 2018
! requires: constraints.team-selector-repeat
! images: 1
! verdict: rejected
program coarray_associated_twice
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: team
  integer :: cell[*]
  form team (1, team)
  change team (team, line[*] => cell, grid[2, *] => cell) ! <-
  end team
end program
