! SYNC TEAM orders a team that has been formed but not entered.
! standard: 2018
! requires: teams.sync
! images: 2 4
! out: done
program sync_child_team
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: pair
  integer :: cell[*], partner
  integer :: me
  me = this_image()
  partner = merge(me + 1, me - 1, mod(me, 2) == 1)
  form team ((me + 1)/2, pair)
  cell[partner] = me
  sync team (pair)
  if (cell /= partner) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
