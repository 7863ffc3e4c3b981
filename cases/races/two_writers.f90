! Two images define overlapping sections, even though with equal values.
! standard: 2008
! requires: races.unordered
! images: 2 3
! verdict: race
program two_writers
  implicit none
  integer :: row(5)[*]
  integer :: me
  me = this_image()
  if (me == 1) row(1:3)[1] = 0 ! <-
  if (me == 2) row(3:5)[1] = 0 ! <-
end program
