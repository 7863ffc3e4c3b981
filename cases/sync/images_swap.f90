! The first and last images swap values with two SYNC IMAGES each while the rest take no part.
! standard: 2008
! requires: sync.images sync.counting
! images: 2 3 5
! out: done
program images_swap
  implicit none
  integer :: cell[*], partner, theirs
  integer :: me, n
  me = this_image()
  n = num_images()
  cell = me
  partner = n + 1 - me
  if (me == 1 .or. me == n) then
    sync images (partner)
    theirs = cell[partner]
    sync images (partner)
    cell = theirs
  end if
  if (cell /= merge(partner, me, me == 1 .or. me == n)) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
