! Redefining a variable that gave a cobound does not change the coarray.
! standard: 2008
! requires: allocation.allocate
! images: 1 3
! out: done
program cobounds_are_fixed_once
  implicit none
  integer, allocatable :: cell[:, :]
  integer :: rows
  rows = 2
  allocate (cell[rows, rows:*])
  rows = 9
  if (ucobound(cell, 1) /= 2 .or. lcobound(cell, 2) /= 2) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
