! Deallocation on return has no STAT=, so a stopped image ends the program in error.
! standard: 2008
! requires: stopped.no-stat allocation.automatic
! images: 2
! status: error
program return_needs_every_image
  implicit none
  integer :: me
  me = this_image()
  call work()
  print '(a)', 'not reached'
contains
  subroutine work()
    integer, allocatable :: cell[:]
    allocate (cell[*])
    if (me == 2) stop
  end subroutine
end program
