! Two images ask for the same index in one team.
! standard: 2018
! requires: violations.team-values
! images: 2
! verdict: violation
program repeated_new_index
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: everyone
  form team (1, everyone, new_index=1) ! <-
end program
