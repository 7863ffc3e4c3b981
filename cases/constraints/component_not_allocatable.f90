! A coarray component must be allocatable.
! standard: 2008
! requires: constraints.component
! images: 1
! verdict: rejected
program component_not_allocatable
  implicit none
  ! A compiler may name the next line instead.
  type field
    integer :: cell[*] ! <-
  end type
end program
