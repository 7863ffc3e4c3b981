! FORM TEAM reports a stopped image.
! standard: 2018
! requires: stopped.team
! images: 2
! out: done
program form_team_reports
  use, intrinsic :: iso_fortran_env, only: stat_stopped_image, team_type
  implicit none
  type(team_type) :: everyone
  integer :: stat
  integer :: me
  me = this_image()
  if (me == 2) stop
  form team (1, everyone, stat=stat)
  if (stat /= stat_stopped_image) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
