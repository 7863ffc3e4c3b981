! An array on another image is reversed in place.
! standard: 2008
! requires: transfer.overlap transfer.remote-copy
! images: 2 3
! out: done
program overlap_on_another_image
  implicit none
  integer :: row(5)[*]
  integer :: me, n, right, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  row = [(10*me + i, i=1, 5)]
  sync all
  row(:)[right] = row(5:1:-1)[right]
  sync all
  if (any(row /= 10*me + [5, 4, 3, 2, 1])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
