! Two images that each synchronise with image 1 are not ordered with each other.
! standard: 2008
! requires: races.unordered sync.star
! images: 3
! verdict: race
program star_does_not_order_others
  implicit none
  integer :: cell[*] = 0, copy
  integer :: me
  me = this_image()
  if (me == 2) cell = 1 ! <-
  if (me == 1) sync images (*)
  if (me > 1) sync images (1)
  if (me == 3) copy = cell[2] ! <-
end program
