! A coarray cannot be of type TEAM_TYPE.
! standard: 2018
! requires: constraints.type
! images: 1
! verdict: rejected
program team_coarray
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: shared[*] ! <-
end program
