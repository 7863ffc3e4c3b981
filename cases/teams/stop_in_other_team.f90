! An image that stops does not disturb a team it is not in.
! standard: 2018
! requires: teams.relative stopped.sync-all
! images: 3
! out: done
program stop_in_other_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: side
  integer :: stat
  integer :: me
  me = this_image()
  form team (merge(2, 1, me == 3), side)
  change team (side)
    if (me == 3) stop
    sync all (stat=stat)
    if (stat /= 0) error stop 1
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
