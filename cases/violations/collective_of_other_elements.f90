! Each image sums a different element of one coarray.
! standard: 2018
! requires: violations.corresponding
! images: 2
! verdict: violation
program collective_of_other_elements
  implicit none
  integer :: a(2)[*] = 1
  call co_sum(a(this_image())) ! <-
end program
