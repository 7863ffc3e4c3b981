! A vector subscript counts from the array's own lower bound.
! standard: 2008
! requires: transfer.vector
! images: 1 3
! out: done
program vector_with_lower_bound
  implicit none
  integer :: cells(-2:2)[*], copy(2), picks(2) = [2, -1]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  cells = me*[1, 2, 3, 4, 5]
  sync all
  copy = cells(picks)[right]
  if (any(copy /= right*[5, 2])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
