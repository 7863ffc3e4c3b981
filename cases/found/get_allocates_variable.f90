! A coindexed array gives its shape to an unallocated variable.
! standard: 2008
! requires: found.transfer
! images: 2
! out: done
program get_allocates_variable
  implicit none
  integer :: grid(2, 2, 2)[*], i
  integer, allocatable :: got(:, :, :)
  grid = reshape([(i, i=1, 8)], [2, 2, 2])
  sync all
  got = grid(:, :, :)[3 - this_image()]
  if (any(shape(got) /= 2)) error stop 1
  if (any(got /= grid)) error stop 2
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
