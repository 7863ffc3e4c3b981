! TEAM_NUMBER= reads from an image of a sibling team.
! standard: 2018
! requires: teams.selector
! images: 2 4
! out: done
program get_from_sibling
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: parity
  integer :: cell[*], copy
  integer :: me
  me = this_image()
  cell = me
  form team (2 - mod(me, 2), parity, new_index=(me + 1)/2)
  change team (parity)
    copy = cell[1, team_number=3 - team_number()]
  end team
  if (copy /= 1 + mod(me, 2)) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
