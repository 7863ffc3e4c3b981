! CLASS(*) cannot take a type that holds a coarray.
! standard: 2018
! requires: constraints.allocate-unlimited
! images: 1
! verdict: rejected
program allocate_unlimited_as_holder
  implicit none
  type field
    integer, allocatable :: cell[:]
  end type
  class(*), allocatable :: anything
  allocate (field :: anything) ! <-
end program
