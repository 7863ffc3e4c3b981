! END TEAM must repeat the name of its construct.
! standard: 2018
! requires: constraints.team-name
! images: 1
! verdict: rejected
program end_team_with_other_name
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: team
  form team (1, team)
  inner: change team (team)
  end team outer ! <-
end program
