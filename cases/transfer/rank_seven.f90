! A section of rank seven is read with one dimension reversed.
! standard: 2008
! requires: transfer.section
! images: 1 2
! out: done
program rank_seven
  implicit none
  integer :: cube(2, 1, 2, 1, 2, 1, 2)[*], copy(2, 1, 2, 1, 2, 1, 2)
  integer :: me, n, right, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  cube = reshape([(100*me + i, i=1, 16)], shape(cube))
  sync all
  copy = cube(:, :, :, :, 2:1:-1, :, :)[right]
  if (any(copy /= cube(:, :, :, :, 2:1:-1, :, :) + 100*(right - me))) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
