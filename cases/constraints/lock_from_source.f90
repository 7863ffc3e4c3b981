! SOURCE= cannot copy a lock.
! standard: 2008
! requires: constraints.source-copy
! images: 1
! verdict: rejected
program lock_from_source
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: model[*]
  type(lock_type), allocatable :: guard[:]
  allocate (guard[*], source=model) ! <-
end program
