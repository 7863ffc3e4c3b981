! CHANGE TEAM reports a failed member, and the others enter the team in order.
! standard: 2018
! requires: failed.team
! images: 3
! optional: failed-images
! out: done
program change_team_proceeds
  use, intrinsic :: iso_fortran_env, only: stat_failed_image, team_type
  implicit none
  type(team_type) :: everyone
  integer :: cell[*]
  integer :: me, stat
  me = this_image()
  form team (5, everyone)
  if (me == 3) fail image
  cell[3 - me] = me
  change team (everyone, stat=stat)
    if (stat /= stat_failed_image) error stop 1
    if (team_number() /= 5) error stop 2
    if (cell /= 3 - me) error stop 3
  end team (stat=stat)
  if (team_number() /= -1) error stop 4
  if (this_image() == 1) print '(a)', 'done'
end program
