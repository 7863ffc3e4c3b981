! A vector subscript with a repeated value gathers remote elements.
! standard: 2008
! requires: transfer.vector
! images: 1 3
! out: done
program get_by_vector
  implicit none
  integer :: row(0:4)[*], picks(4), copy(4)
  integer :: me, n, right, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  row = [(10*me + i, i=0, 4)]
  picks = [4, 0, 4, 2]
  sync all
  copy = row(picks)[right]
  if (any(copy /= 10*right + picks)) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
