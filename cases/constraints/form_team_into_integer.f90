! FORM TEAM cannot define an integer.
! standard: 2018
! requires: constraints.team-variable
! images: 1
! verdict: rejected
program form_team_into_integer
  implicit none
  integer :: team
  form team (1, team) ! <-
end program
