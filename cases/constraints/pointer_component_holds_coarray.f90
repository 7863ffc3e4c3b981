! A pointer component cannot be of a type that holds a coarray.
! standard: 2008
! requires: constraints.holder-component
! images: 1
! verdict: rejected
program pointer_component_holds_coarray
  implicit none
  type field
    integer, allocatable :: cell[:]
  end type
  ! A compiler may name the next line instead.
  type model
    type(field), pointer :: heat ! <-
  end type
end program
