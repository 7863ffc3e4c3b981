! A team value that came from another image identifies no team.
! standard: 2018
! requires: violations.team-value
! images: 2
! verdict: violation
program team_value_broadcast
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type :: context
    type(team_type) :: team
  end type
  type(context) :: shared
  form team (1, shared%team)
  call co_broadcast(shared, 1)
  sync team (shared%team) ! <-
end program
