! The images sum arrays of different sizes.
! standard: 2018
! requires: violations.collective-arguments
! images: 2
! verdict: violation
program collective_shapes_differ
  implicit none
  integer :: row(2) = 1
  integer :: me
  me = this_image()
  call co_sum(row(:me)) ! <-
end program
