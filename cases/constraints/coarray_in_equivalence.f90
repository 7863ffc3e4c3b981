! A coarray cannot share storage through EQUIVALENCE.
! standard: 2008
! requires: constraints.equivalence
! images: 1
! verdict: rejected
program coarray_in_equivalence
  implicit none
  ! A compiler may name the next line instead.
  integer :: cell[*], other
  equivalence (cell, other) ! <-
end program
