! END TEAM frees the team's coarrays although a member has failed.
! standard: 2018
! requires: failed.team teams.allocation
! images: 2
! optional: failed-images
! out: done
program end_team_deallocates
  use, intrinsic :: iso_fortran_env, only: stat_failed_image, team_type
  implicit none
  type(team_type) :: everyone
  integer, allocatable :: cell[:]
  integer :: me, stat
  me = this_image()
  form team (1, everyone)
  change team (everyone)
    allocate (cell[*])
    if (me == 2) fail image
  end team (stat=stat)
  if (stat /= stat_failed_image) error stop 1
  if (allocated(cell)) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
