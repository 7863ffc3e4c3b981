! END TEAM reports a member that stopped inside the construct.
! standard: 2018
! requires: stopped.team
! images: 2 3
! out: done
program end_team_reports
  use, intrinsic :: iso_fortran_env, only: stat_stopped_image, team_type
  implicit none
  type(team_type) :: everyone
  integer :: me, n, stat
  me = this_image()
  n = num_images()
  form team (1, everyone)
  change team (everyone)
    if (me == n) stop
  end team (stat=stat)
  if (stat /= stat_stopped_image) error stop 1
  if (me == 1) print '(a)', 'done'
end program
