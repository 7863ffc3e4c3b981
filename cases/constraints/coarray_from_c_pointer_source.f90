! A polymorphic coarray cannot be a copy of a C pointer.
! standard: 2008
! requires: constraints.source-type
! images: 1
! verdict: rejected
program coarray_from_c_pointer_source
  use, intrinsic :: iso_c_binding, only: c_null_ptr
  implicit none
  class(*), allocatable :: anything[:]
  allocate (anything[*], source=c_null_ptr) ! <-
end program
