! With a team argument, the inquiries see an image that failed outside the current team.
! standard: 2018
! requires: failed.inquiry teams.inquiry
! images: 2
! optional: failed-images
! out: done
program inquiry_about_ancestor
  use, intrinsic :: iso_fortran_env, only: int16, stat_failed_image, team_type
  implicit none
  type(team_type) :: alone, world
  integer(int16), allocatable :: lost(:)
  integer :: me, stat
  me = this_image()
  world = get_team()
  form team (me, alone)
  if (me == 2) fail image
  sync all (stat=stat)
  change team (alone)
    if (image_status(2, team=world) /= stat_failed_image) error stop 1
    lost = failed_images(world, int16)
    if (size(lost) /= 1) error stop 2
    if (lost(1) /= 2) error stop 3
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
