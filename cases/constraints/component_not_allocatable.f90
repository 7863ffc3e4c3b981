! A coarray component must be allocatable.
! standard: 2008
! requires: constraints.component
! images: 1
! verdict: rejected
program component_not_allocatable
  implicit none
  type field
    integer :: cell[*] ! <-
  end type
end program
