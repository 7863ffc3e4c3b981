! An array component cannot be of a type that holds a coarray.
! standard: 2008
! requires: constraints.holder-component
! images: 1
! verdict: rejected
program array_component_holds_coarray
  implicit none
  type field
    integer, allocatable :: cell[:]
  end type
  ! A compiler may name the next line instead.
  type model
    type(field) :: layers(2) ! <-
  end type
end program
