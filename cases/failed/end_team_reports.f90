! A member's failure is listed by its index in the team, and reported by END TEAM.
! standard: 2018
! requires: failed.team failed.inquiry
! images: 2
! optional: failed-images
! out: done
program end_team_reports
  use, intrinsic :: iso_fortran_env, only: stat_failed_image, team_type
  implicit none
  type(team_type) :: mirror
  integer :: stat
  integer, allocatable :: lost(:)
  integer :: me
  me = this_image()
  form team (1, mirror, new_index=3 - me)
  change team (mirror)
    if (me == 2) fail image
    sync all (stat=stat)
    lost = failed_images()
    if (size(lost) /= 1) error stop 1
    if (lost(1) /= 1) error stop 2
    stat = 0
  end team (stat=stat)
  if (stat /= stat_failed_image) error stop 3
  if (this_image() == 1) print '(a)', 'done'
end program
