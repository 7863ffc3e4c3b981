! Two branches each have their own CHANGE TEAM.
! standard: 2018
! requires: violations.same-statement
! images: 2
! verdict: violation
program twin_change_teams
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: team
  form team (1, team)
  if (this_image() == 1) then
    change team (team) ! <-
    end team
  else
    change team (team) ! <-
    end team
  end if
end program
