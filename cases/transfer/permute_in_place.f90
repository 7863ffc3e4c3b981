! An array is permuted onto itself through a coindex.
! standard: 2008
! requires: transfer.vector transfer.overlap
! images: 1 2
! out: done
program permute_in_place
  implicit none
  integer :: row(4)[*], order(4)
  integer :: me
  me = this_image()
  row = [10, 20, 30, 40]
  order = [3, 1, 4, 2]
  row(:) = row(order)[me]
  if (any(row /= [30, 10, 40, 20])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
