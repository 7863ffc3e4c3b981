! TEAM= lets images of different teams share a lock.
! standard: 2018
! requires: teams.selector locks.exclusion
! images: 3
! out: done
program lock_in_ancestor
  use, intrinsic :: iso_fortran_env, only: lock_type, team_type
  implicit none
  type(team_type) :: alone, world
  type(lock_type) :: guard[*]
  integer :: total[*] = 0
  integer :: me
  me = this_image()
  world = get_team()
  form team (me, alone)
  change team (alone)
    lock (guard[2, team=world])
    total[2, team=world] = total[2, team=world] + me
    unlock (guard[2, team=world])
  end team
  sync all
  if (total[2] /= 6) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
