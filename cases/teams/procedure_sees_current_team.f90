! A procedure called inside the construct runs in the new team.
! standard: 2018
! requires: teams.relative
! images: 1 4
! out: done
program procedure_sees_current_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: alone
  integer :: me, n
  me = this_image()
  n = num_images()
  form team (me, alone)
  change team (alone)
    if (team_size() /= 1) error stop 1
  end team
  if (team_size() /= n) error stop 2
  if (this_image() == 1) print '(a)', 'done'
contains
  integer function team_size()
    team_size = num_images()
  end function
end program
