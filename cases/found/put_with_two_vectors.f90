! A coindexed variable may have two vector subscripts.
! standard: 2008
! requires: found.transfer
! images: 2
! out: done
program put_with_two_vectors
  implicit none
  integer :: grid(3, 4)[*], given(1, 3), rows(1), columns(3)
  grid = 0
  rows = [2]
  columns = [2, 3, 4]
  given(1, :) = [7, 8, 9]
  sync all
  grid(rows, columns)[3 - this_image()] = given
  sync all
  if (any(grid(2, :) /= [0, 7, 8, 9]) .or. count(grid /= 0) /= 3) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
