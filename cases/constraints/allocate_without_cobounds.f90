! ALLOCATE of a coarray must give its cobounds.
! standard: 2008
! requires: constraints.allocate
! images: 1
! verdict: rejected
program allocate_without_cobounds
  implicit none
  integer, allocatable :: row(:)[:]
  allocate (row(3)) ! <-
end program
