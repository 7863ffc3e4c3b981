! A coarray component cannot be of type C_FUNPTR.
! standard: 2008
! requires: constraints.component-type
! images: 1
! verdict: rejected
program c_pointer_coarray_component
  use, intrinsic :: iso_c_binding, only: c_funptr
  implicit none
  ! A compiler may name the next line instead.
  type table
    type(c_funptr), allocatable :: action[:] ! <-
  end type
end program
