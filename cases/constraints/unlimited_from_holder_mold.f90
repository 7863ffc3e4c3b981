! CLASS(*) cannot take its type from something that holds a coarray.
! standard: 2018
! requires: constraints.source-unlimited
! images: 1
! verdict: rejected
program unlimited_from_holder_mold
  implicit none
  type field
    integer, allocatable :: cell[:]
  end type
  type(field) :: heat
  class(*), allocatable :: anything
  allocate (anything, mold=heat) ! <-
end program
