! TEAM_NUMBER reads a team variable without changing to it.
! standard: 2018
! requires: teams.number
! images: 1 3
! out: done
program number_of_team_variable
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: first, second
  integer :: me
  me = this_image()
  form team (7, first)
  form team (me, second)
  if (team_number(first) /= 7) error stop 1
  if (team_number(second) /= me) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
