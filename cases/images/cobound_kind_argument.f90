! KIND= selects the kind of the cobound inquiries' results.
! standard: 2008
! requires: images.cobounds
! images: 1 3
! out: done
program cobound_kind_argument
  use, intrinsic :: iso_fortran_env, only: int16, int64
  implicit none
  integer :: cell[5:*]
  integer :: n
  n = num_images()
  if (kind(lcobound(cell, 1, int64)) /= int64) error stop 1
  if (ucobound(cell, 1, kind=int16) /= n + 4) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
