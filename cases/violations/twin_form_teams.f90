! Two branches each have their own FORM TEAM.
! standard: 2018
! requires: violations.same-statement
! images: 2
! verdict: violation
program twin_form_teams
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: team
  if (this_image() == 1) then
    form team (1, team) ! <-
  else
    form team (1, team) ! <-
  end if
end program
