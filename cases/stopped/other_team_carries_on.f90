! A team allocates and reduces although an image of its parent has stopped.
! standard: 2018
! requires: stopped.unaffected teams.allocation
! images: 3
! out: done
program other_team_carries_on
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: group
  integer, allocatable :: cell[:]
  integer :: me, stat
  me = this_image()
  form team (merge(2, 1, me == 3), group)
  if (me == 3) stop
  sync images (3, stat=stat)
  change team (group)
    allocate (cell[*], stat=stat)
    if (stat /= 0) error stop 1
    cell = me
    call co_sum(cell, stat=stat)
    if (stat /= 0 .or. cell /= 3) error stop 2
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
