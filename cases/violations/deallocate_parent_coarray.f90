! A team deallocates a coarray that was allocated before CHANGE TEAM.
! standard: 2018
! requires: violations.team-allocation
! images: 2
! verdict: violation
program deallocate_parent_coarray
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: everyone
  integer, allocatable :: cell[:]
  allocate (cell[*])
  form team (1, everyone)
  change team (everyone)
    deallocate (cell) ! <-
  end team
end program
