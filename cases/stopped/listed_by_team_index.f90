! Inside a team, the inquiries name a stopped image by its index in that team.
! standard: 2018
! requires: stopped.inquiry teams.relative
! images: 2
! out: done
program listed_by_team_index
  use, intrinsic :: iso_fortran_env, only: stat_stopped_image, team_type
  implicit none
  type(team_type) :: mirror
  integer, allocatable :: ended(:)
  integer :: me, stat
  me = this_image()
  form team (1, mirror, new_index=3 - me)
  change team (mirror)
    if (me == 2) stop
    sync all (stat=stat)
    if (image_status(1) /= stat_stopped_image) error stop 1
    if (image_status(2) /= 0) error stop 2
    ended = stopped_images()
    if (size(ended) /= 1) error stop 3
    if (ended(1) /= 1) error stop 4
  end team (stat=stat)
  if (me == 1) print '(a)', 'done'
end program
