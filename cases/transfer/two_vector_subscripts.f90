! Two vector subscripts select every pairing of their values.
! standard: 2008
! requires: transfer.vector
! images: 1 2
! out: done
program two_vector_subscripts
  implicit none
  integer :: grid(3, 3)[*], rows(2), columns(2)
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  grid = 0
  rows = [3, 1]
  columns = [2, 3]
  sync all
  grid(rows, columns)[right] = me*reshape([1, 2, 3, 4], [2, 2])
  sync all
  if (any(grid /= left*reshape([0, 0, 0, 2, 0, 1, 4, 0, 3], [3, 3]))) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
