! A coarray cannot have a coarray component.
! standard: 2008
! requires: constraints.holder
! images: 1
! verdict: rejected
program coarray_inside_coarray
  implicit none
  type field
    integer, allocatable :: cell[:]
  end type
  type(field) :: heat[*] ! <-
end program
