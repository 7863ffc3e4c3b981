! Both coindices of an assignment are indices in the current team.
! standard: 2018
! requires: transfer.remote-copy teams.relative
! images: 3
! out: done
program copy_between_members
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: mirror
  integer :: cells(2)[*]
  integer :: me
  me = this_image()
  cells = me
  form team (1, mirror, new_index=4 - me)
  change team (mirror)
    if (me == 2) cells(:)[1] = cells(:)[3]
  end team
  if (any(cells /= merge(1, me, me == 3))) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
