! With a team argument, the inquiries see an image that stopped outside the current team.
! standard: 2018
! requires: stopped.inquiry teams.inquiry
! images: 2
! out: done
program inquiry_about_ancestor
  use, intrinsic :: iso_fortran_env, only: stat_stopped_image, team_type
  implicit none
  type(team_type) :: alone, world
  integer, allocatable :: ended(:)
  integer :: me, stat
  me = this_image()
  world = get_team()
  form team (me, alone)
  if (me == 2) stop
  sync all (stat=stat)
  change team (alone)
    if (size(stopped_images()) /= 0) error stop 1
    if (image_status(2, world) /= stat_stopped_image) error stop 2
    ended = stopped_images(world)
    if (size(ended) /= 1) error stop 3
    if (ended(1) /= 2) error stop 4
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
