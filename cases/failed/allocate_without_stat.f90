! ALLOCATE of a coarray without STAT= ends the program in error when an image has failed.
! standard: 2018
! requires: failed.no-stat failed.allocation
! images: 2
! optional: failed-images
! status: error
program allocate_without_stat
  implicit none
  integer, allocatable :: cell[:]
  integer :: me
  me = this_image()
  if (me == 2) fail image
  allocate (cell[*])
  print '(a)', 'not reached'
end program
