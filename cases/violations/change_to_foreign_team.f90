! CHANGE TEAM names a team that the current team did not form.
! standard: 2018
! requires: violations.team-reach
! images: 2
! verdict: violation
program change_to_foreign_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: first, second
  form team (1, first)
  form team (2, second)
  change team (first)
    change team (second) ! <-
    end team
  end team
end program
