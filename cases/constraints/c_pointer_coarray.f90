! A coarray cannot be of type C_PTR.
! standard: 2008
! requires: constraints.type
! images: 1
! verdict: rejected
program c_pointer_coarray
  use, intrinsic :: iso_c_binding, only: c_ptr
  implicit none
  type(c_ptr) :: handle[*] ! <-
end program
