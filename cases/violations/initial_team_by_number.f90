! Inside a team, TEAM_NUMBER=-1 names no sibling.
! standard: 2018
! requires: violations.sibling-number
! images: 2
! verdict: violation
program initial_team_by_number
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: alone
  integer :: x[*] = 1
  form team (this_image(), alone)
  change team (alone)
    print '(i0)', x[1, team_number=-1] ! <-
  end team
end program
