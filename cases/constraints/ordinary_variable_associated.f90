! CHANGE TEAM cannot make a coarray of an ordinary variable.
! standard: 2018
! requires: constraints.team-selector
! images: 1
! verdict: rejected
program ordinary_variable_associated
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: team
  integer :: plain
  form team (1, team)
  change team (team, cell[*] => plain) ! <-
  end team
end program
