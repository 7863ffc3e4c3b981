! An upper cobound is below its lower cobound.
! standard: 2008
! requires: violations.cobound-order
! images: 1
! verdict: violation
program empty_codimension
  implicit none
  integer, allocatable :: cell[:, :]
  integer :: n
  n = num_images()
  allocate (cell[2:n, *]) ! <-
end program
