! A vector subscript scatters values to remote elements.
! standard: 2008
! requires: transfer.vector
! images: 1 3
! out: done
program put_by_vector
  implicit none
  integer :: row(5)[*], places(3)
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  row = 0
  places = [5, 1, 3]
  sync all
  row(places)[right] = [me, 2*me, 3*me]
  sync all
  if (any(row /= left*[2, 0, 3, 0, 1])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
