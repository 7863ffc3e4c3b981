! In the initial team, GET_TEAM gives that team at every level.
! standard: 2023
! requires: teams.get
! images: 1 3
! out: done
program parent_of_initial_team
  use, intrinsic :: iso_fortran_env, only: parent_team, team_type
  implicit none
  type(team_type) :: found
  integer :: n
  n = num_images()
  found = get_team(parent_team)
  if (team_number(found) /= -1 .or. num_images(found) /= n) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
