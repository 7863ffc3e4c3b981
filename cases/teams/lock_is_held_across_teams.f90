! A lock taken before CHANGE TEAM is held by the same image under its new index.
! standard: 2018
! requires: locks.locked teams.relative
! images: 2
! out: done
program lock_is_held_across_teams
  use, intrinsic :: iso_fortran_env, only: lock_type, stat_locked, stat_locked_other_image, team_type
  implicit none
  type(team_type) :: mirror
  type(lock_type) :: guard[*]
  integer :: me, stat
  me = this_image()
  if (me == 1) lock (guard[1])
  form team (1, mirror, new_index=3 - me)
  change team (mirror)
    if (me == 1) then
      lock (guard[2], stat=stat)
      if (stat /= stat_locked) error stop 1
    else
      unlock (guard[2], stat=stat)
      if (stat /= stat_locked_other_image) error stop 2
    end if
  end team
  if (me == 1) unlock (guard)
  if (this_image() == 1) print '(a)', 'done'
end program
