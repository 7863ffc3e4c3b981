! The cobounds of a coarray depend on the image.
! standard: 2008
! requires: allocation.agreement
! images: 2
! verdict: violation
program uneven_cobounds
  implicit none
  integer, allocatable :: cell[:, :]
  integer :: me
  me = this_image()
  allocate (cell[me, *]) ! <-
end program
