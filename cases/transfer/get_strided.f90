! A remote section with strides in two dimensions is read.
! standard: 2008
! requires: transfer.section
! images: 1 3
! out: done
program get_strided
  implicit none
  integer :: grid(5, 4)[*], part(3, 2)
  integer :: me, n, right, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  grid = reshape([(100*me + i, i=1, 20)], [5, 4])
  sync all
  part = grid(1:5:2, 2:4:2)[right]
  if (any(part /= 100*right + reshape([6, 8, 10, 16, 18, 20], [3, 2]))) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
