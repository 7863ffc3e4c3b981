! END TEAM without STAT= ends the program in error when a member has stopped.
! standard: 2018
! requires: stopped.team stopped.no-stat
! images: 2
! status: error
program end_team_without_stat
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: everyone
  integer :: me
  me = this_image()
  form team (1, everyone)
  change team (everyone)
    if (me == 2) stop
  end team
  print '(a)', 'not reached'
end program
