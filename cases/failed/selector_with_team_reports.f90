! TEAM= and STAT= together report an image that failed outside the current team.
! standard: 2018
! requires: failed.selector teams.selector
! images: 2
! optional: failed-images
! out: done
program selector_with_team_reports
  use, intrinsic :: iso_fortran_env, only: stat_failed_image, team_type
  implicit none
  type(team_type) :: alone, world
  integer :: cell[*] = 1, copy
  integer :: me, stat
  me = this_image()
  world = get_team()
  form team (me, alone)
  if (me == 2) fail image
  sync all (stat=stat)
  change team (alone)
    stat = 0
    copy = cell[2, team=world, stat=stat]
    if (stat /= stat_failed_image) error stop 1
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
