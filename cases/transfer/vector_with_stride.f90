! A triplet beside a vector subscript keeps its stride.
! standard: 2008
! requires: transfer.vector transfer.section
! images: 1 3
! out: done
program vector_with_stride
  implicit none
  integer :: grid(3, 5)[*], copy(2, 3), picks(2) = [3, 1]
  integer :: me, n, right, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  grid = reshape([(100*me + i, i=1, 15)], [3, 5])
  sync all
  copy = grid(picks, 5:1:-2)[right]
  if (any(copy /= 100*right + reshape([15, 13, 9, 7, 3, 1], [2, 3]))) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
