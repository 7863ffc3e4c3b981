! One image gives zero as its team number.
! standard: 2018
! requires: violations.team-values
! images: 2
! verdict: violation
program team_number_zero
  use, intrinsic :: iso_fortran_env, only: team_type
  implicit none
  type(team_type) :: parity
  integer :: me
  me = this_image()
  form team (mod(me, 2), parity) ! <-
end program
