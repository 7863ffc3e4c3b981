! Nothing orders a definition on image 1 before a read on image 2.
! standard: 2008
! requires: races.unordered
! images: 2 3
! verdict: race
program read_without_barrier
  implicit none
  integer :: seed[*] = 0, copy
  integer :: me
  me = this_image()
  if (me == 1) seed = 9 ! <-
  if (me == 2) copy = seed[1] ! <-
end program
