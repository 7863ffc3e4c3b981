! Zeroing a coarray by assignment races with an early put.
! standard: 2008
! requires: races.unordered
! images: 2
! verdict: race
program initialisation_by_assignment
  implicit none
  integer :: inbox[*]
  integer :: me
  me = this_image()
  inbox = 0 ! <-
  if (me == 1) inbox[2] = 1 ! <-
end program
