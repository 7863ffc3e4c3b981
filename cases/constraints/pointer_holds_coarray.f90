! A pointer cannot be of a type that holds a coarray.
! standard: 2008
! requires: constraints.holder
! images: 1
! verdict: rejected
program pointer_holds_coarray
  implicit none
  type field
    integer, allocatable :: cell[:]
  end type
  type(field), pointer :: heat ! <-
end program
