! A triplet's limit need not be one of its elements.
! standard: 2008
! requires: transfer.section
! images: 1 2
! out: done
program stride_overshoots_bound
  implicit none
  integer :: row(8)[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  row = 0
  sync all
  row(2:7:3)[right] = [me, -me]
  sync all
  if (any(row /= [0, left, 0, 0, -left, 0, 0, 0])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
