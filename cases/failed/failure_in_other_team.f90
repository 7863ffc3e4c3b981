! A failure is invisible inside a team that does not hold the failed image.
! standard: 2018
! requires: failed.sync teams.relative
! images: 3
! optional: failed-images
! out: done
program failure_in_other_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: side
  integer :: stat
  integer :: me
  me = this_image()
  form team (merge(2, 1, me == 3), side)
  change team (side)
    if (me == 3) fail image
    sync all (stat=stat)
    if (stat /= 0) error stop 1
    if (size(failed_images()) /= 0) error stop 2
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
