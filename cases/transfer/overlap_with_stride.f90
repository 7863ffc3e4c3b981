! A strided section is shifted onto itself.
! standard: 2008
! requires: transfer.overlap
! images: 1 3
! out: done
program overlap_with_stride
  implicit none
  integer :: cells(7)[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  cells = [1, 2, 3, 4, 5, 6, 7]
  sync all
  cells(3:7:2)[right] = cells(1:5:2)[right]
  sync all
  if (any(cells /= [1, 2, 1, 4, 3, 6, 5])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
