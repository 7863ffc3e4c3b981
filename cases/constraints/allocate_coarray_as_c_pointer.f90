! A polymorphic coarray cannot be allocated as a C pointer.
! standard: 2008
! requires: constraints.allocate-type
! images: 1
! verdict: rejected
program allocate_coarray_as_c_pointer
  use, intrinsic :: iso_c_binding, only: c_ptr
  implicit none
  class(*), allocatable :: anything[:]
  allocate (c_ptr :: anything[*]) ! <-
end program
