! Inside a team, LOCK names an image by its index in that team.
! standard: 2018
! requires: found.lock
! images: 2
! out: done
program lock_in_team
  use, intrinsic :: iso_fortran_env, only: lock_type, team_type
  implicit none
  type(lock_type) :: guard[*]
  type(team_type) :: alone
  logical :: acquired
  form team (this_image(), alone)
  if (this_image() == 1) lock (guard)
  sync all
  change team (alone)
    acquired = .true.
    if (team_number() == 2) lock (guard[1], acquired_lock=acquired)
    if (.not. acquired) error stop 1
  end team
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
