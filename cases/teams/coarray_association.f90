! CHANGE TEAM gives a coarray a second name with other cobounds.
! standard: 2018
! requires: teams.association
! images: 1 4
! out: done
program coarray_association
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: everyone
  integer :: cell[*]
  integer :: me
  me = this_image()
  cell = me
  form team (1, everyone, new_index=me)
  change team (everyone, grid[0:1, 0:*] => cell)
    if (any(this_image(grid) /= [mod(me - 1, 2), (me - 1)/2])) error stop 1
    if (grid[0, 0] /= 1) error stop 2
  end team
  if (this_image() == 1) print '(a)', 'done'
end program
