! A spare image takes a failed image's index in a new team, whose collectives then succeed.
! standard: 2018
! requires: failed.team teams.new-index
! images: 4
! optional: failed-images
! out: done
program spare_takes_over
  use, intrinsic :: iso_fortran_env, only: stat_failed_image, team_type
  implicit none
  type(team_type) :: workers
  integer :: owner
  integer :: me, stat
  me = this_image()
  if (me == 2) fail image
  form team (1, workers, new_index=merge(2, me, me == 4), stat=stat)
  if (stat /= stat_failed_image) error stop 1
  change team (workers)
    if (num_images() /= 3) error stop 2
    owner = me
    call co_broadcast(owner, 2, stat=stat)
    if (stat /= 0 .or. owner /= 4) error stop 3
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
