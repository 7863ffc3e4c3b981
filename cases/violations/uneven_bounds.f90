! The bounds of a coarray depend on the image.
! standard: 2008
! requires: allocation.agreement
! images: 2 3
! verdict: violation
program uneven_bounds
  implicit none
  integer, allocatable :: row(:)[:]
  integer :: me
  me = this_image()
  allocate (row(me + 1)[*]) ! <-
end program
