! TEAM= names a team that is neither current nor an ancestor.
! standard: 2018
! requires: violations.team-reach
! images: 2
! verdict: violation
program selector_names_child_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: alone
  integer :: cell[*]
  integer :: me
  me = this_image()
  form team (me, alone)
  cell[1, team=alone] = 1 ! <-
end program
