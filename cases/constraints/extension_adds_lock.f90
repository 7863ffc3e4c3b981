! An extension cannot add the first lock to a type.
! standard: 2008
! requires: constraints.extension-sync
! images: 1
! verdict: rejected
program extension_adds_lock
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type plain
    integer :: count
  end type
  type, extends(plain) :: guarded; type(lock_type) :: guard ! <-
  end type
end program
