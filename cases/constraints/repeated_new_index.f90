! NEW_INDEX= cannot appear twice.
! standard: 2018
! requires: constraints.form-team-repeat
! images: 1
! verdict: rejected
program repeated_new_index
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: team
  form team (1, team, new_index=1, new_index=1) ! <-
end program
