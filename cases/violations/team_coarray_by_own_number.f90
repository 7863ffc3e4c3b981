! A coarray that the team has allocated is not established in its parent, as a team number needs.
! standard: 2018
! requires: violations.established-there
! images: 2
! verdict: violation
program team_coarray_by_own_number
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: alone
  integer, allocatable :: x[:]
  form team (1, alone)
  change team (alone)
    allocate (x[*])
    print '(i0)', image_index(x, [1], team_number=1) ! <-
  end team
end program
