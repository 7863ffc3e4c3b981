! A team variable identifies no team until it is given one.
! standard: 2018
! requires: violations.team-reach
! images: 1
! verdict: violation
program team_never_formed
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: nobody
  sync team (nobody) ! <-
end program
