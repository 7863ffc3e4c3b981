! A coindexed value may have a negative stride beside a vector subscript.
! standard: 2008
! requires: found.transfer
! images: 2
! out: done
program get_reversed_by_vector
  implicit none
  integer :: grid(4, 2)[*], got(2, 2), columns(2), i
  grid = reshape([(i, i=1, 8)], [4, 2])
  columns = [2, 1]
  sync all
  got = grid(4:2:-2, columns)[3 - this_image()]
  if (any(got /= reshape([8, 6, 4, 2], [2, 2]))) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
