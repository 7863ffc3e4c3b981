! A swap overwrites a value that the partner may still be reading.
! standard: 2008
! requires: races.unordered
! images: 2
! verdict: race
program swap_missing_second_sync
  implicit none
  integer :: cell[*], theirs
  integer :: me
  me = this_image()
  cell = me
  sync images (3 - me)
  theirs = cell[3 - me] ! <-
  cell = theirs ! <-
end program
