! A structure that holds a lock variable cannot be assigned to.
! standard: 2008
! requires: constraints.lock-holder-definition
! images: 1
! verdict: rejected
program lock_holder_assigned
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type box
    type(lock_type), allocatable :: guard[:]
  end type
  type(box) :: mine, other
  mine = other ! <-
end program
