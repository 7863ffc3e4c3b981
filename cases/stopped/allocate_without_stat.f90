! ALLOCATE of a coarray without STAT= ends the program in error when an image has stopped.
! standard: 2008
! requires: stopped.allocation stopped.no-stat
! images: 2
! status: error
program allocate_without_stat
  implicit none
  integer, allocatable :: cell[:]
  integer :: me
  me = this_image()
  if (me == 2) stop
  allocate (cell[*])
  print '(a)', 'not reached'
end program
