! A scalar subscript in the middle dimension selects a plane of a remote cube.
! standard: 2008
! requires: transfer.section
! images: 1 3
! out: done
program plane_of_cube
  implicit none
  integer :: cube(2, 3, 2)[*], plane(2, 2)
  integer :: me, n, right, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  cube = reshape([(100*me + i, i=1, 12)], [2, 3, 2])
  sync all
  plane = cube(:, 2, :)[right]
  if (any(plane /= 100*right + reshape([3, 4, 9, 10], [2, 2]))) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
