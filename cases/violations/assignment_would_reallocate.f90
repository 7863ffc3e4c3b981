! An allocatable coarray is assigned an array of another size.
! standard: 2008
! requires: violations.same-shape
! images: 1 2
! verdict: violation
program assignment_would_reallocate
  implicit none
  integer, allocatable :: row(:)[:], longer(:)
  allocate (row(2)[*])
  longer = [1, 2, 3]
  row = longer ! <-
end program
