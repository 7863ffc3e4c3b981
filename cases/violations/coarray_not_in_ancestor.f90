! TEAM= names a team in which the coarray was never allocated.
! standard: 2018
! requires: violations.established
! images: 2
! verdict: violation
program coarray_not_in_ancestor
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: alone, world
  integer, allocatable :: cell[:]
  integer :: me
  me = this_image()
  world = get_team()
  form team (me, alone)
  change team (alone)
    allocate (cell[*])
    cell[3 - me, team=world] = 1 ! <-
  end team
end program
