! A scalar is written to the elements that a vector subscript names.
! standard: 2008
! requires: transfer.vector
! images: 1 2
! out: done
program scalar_by_vector
  implicit none
  integer :: row(4)[*], places(2)
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  row = 0
  places = [4, 2]
  sync all
  row(places)[right] = me
  sync all
  if (any(row /= [0, left, 0, left])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
