! CHANGE TEAM reports a stopped member of the new team.
! standard: 2018
! requires: stopped.team
! images: 2
! out: done
program change_team_reports
  use, intrinsic :: iso_fortran_env, only: stat_stopped_image, team_type
  implicit none
  type(team_type) :: everyone
  integer :: me, stat
  me = this_image()
  form team (1, everyone)
  if (me == 2) stop
  change team (everyone, stat=stat)
    if (stat /= stat_stopped_image) error stop 1
  end team (stat=stat)
  if (me == 1) print '(a)', 'done'
end program
