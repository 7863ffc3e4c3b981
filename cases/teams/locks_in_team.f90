! Each team uses the lock on its own first image.
! standard: 2018
! requires: teams.relative locks.exclusion
! images: 3 4
! out: done
program locks_in_team
  use, intrinsic :: iso_fortran_env, only: lock_type, team_type
  implicit none
  type(team_type) :: parity
  type(lock_type) :: guard[*]
  integer :: total[*] = 0
  integer :: me
  me = this_image()
  form team (2 - mod(me, 2), parity)
  change team (parity)
    lock (guard[1])
    total[1] = total[1] + 1
    unlock (guard[1])
    sync all
    if (total[1] /= num_images()) error stop 1
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
