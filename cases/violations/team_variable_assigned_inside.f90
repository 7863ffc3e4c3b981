! The variable that names the current team is assigned inside its construct.
! standard: 2018
! requires: violations.team-variable
! images: 2
! verdict: violation
program team_variable_assigned_inside
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: alone
  form team (this_image(), alone)
  change team (alone) ! <-
    alone = get_team() ! <-
  end team
end program
