! ALLOCATE orders accesses to other coarrays.
! standard: 2008
! requires: allocation.allocate
! images: 2 3
! out: done
program allocate_synchronises
  implicit none
  integer :: cell[*]
  real, allocatable :: spare[:]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  cell[right] = me
  allocate (spare[*])
  if (cell /= left) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
