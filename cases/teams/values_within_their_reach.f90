! A sibling is named by number and the parent by value, through a dummy that the parent was given, with copies of team values.
! standard: 2018
! requires: violations.sibling-number violations.established-there violations.team-variable
! requires: violations.team-value violations.team-inquiry
! images: 2
! out: 20 20 2
program values_within_their_reach
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: alone, parent, copy, inner
  integer :: x[*]
  x = 10*this_image()
  parent = get_team()
  form team (this_image(), alone)
  copy = alone
  call visit(x)
  sync all
contains
  subroutine visit(d)
    integer, intent(in) :: d[*]
    change team (copy)
      form team (1, inner)
      if (team_number(copy) == 1) print '(3(i0,:,1x))', d[1, team_number=2], d[2, team=parent], num_images(parent)
    end team
  end subroutine
end program
