! An atom must be a coarray or a coindexed object.
! standard: 2018
! requires: constraints.intrinsic-arguments
! images: 1
! verdict: rejected
program atom_not_coarray
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: plain
  call atomic_define(plain, 1) ! <-
end program
