! TEAM_NUMBER= names no sibling of the current team.
! standard: 2018
! requires: violations.team-reach
! images: 2
! verdict: violation
program no_such_sibling
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: alone
  integer :: cell[*]
  integer :: me
  me = this_image()
  form team (me, alone)
  change team (alone)
    cell[1, team_number=3] = 1 ! <-
  end team
end program
