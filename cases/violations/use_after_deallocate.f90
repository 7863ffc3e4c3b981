! A coarray is written after it was deallocated.
! standard: 2008
! requires: violations.allocated
! images: 1 2
! verdict: violation
program use_after_deallocate
  implicit none
  integer, allocatable :: cell[:]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (cell[*])
  deallocate (cell)
  cell[right] = 1 ! <-
end program
