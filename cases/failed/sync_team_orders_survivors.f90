! SYNC TEAM reports a failed member and still orders the others.
! standard: 2018
! requires: failed.team teams.sync
! images: 3
! optional: failed-images
! out: done
program sync_team_orders_survivors
  use, intrinsic :: iso_fortran_env, only: stat_failed_image, team_type
  implicit none
  type(team_type) :: everyone
  integer :: cell[*]
  integer :: me, stat
  me = this_image()
  form team (1, everyone)
  if (me == 3) fail image
  cell[3 - me] = me
  sync team (everyone, stat=stat)
  if (stat /= stat_failed_image) error stop 1
  if (cell /= 3 - me) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
