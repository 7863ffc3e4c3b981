! A dummy coarray is not established in the parent of the team that called its procedure.
! standard: 2018
! requires: violations.established-there
! images: 2
! verdict: violation
program dummy_coarray_in_ancestor
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: alone, parent
  integer :: x[*] = 1
  parent = get_team()
  form team (this_image(), alone)
  change team (alone)
    call peek(x)
  end team
contains
  subroutine peek(d)
    integer, intent(in) :: d[*]
    print '(i0)', d[1, team=parent] ! <-
  end subroutine
end program
