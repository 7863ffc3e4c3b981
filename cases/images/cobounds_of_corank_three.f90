! The cobounds are those declared, except that the last upper one follows the number of images.
! standard: 2008
! requires: images.cobounds
! images: 1 3 7
! out: done
program cobounds_of_corank_three
  implicit none
  complex :: field(2, 0:3)[-1:0, 3, 4:*]
  integer :: n
  n = num_images()
  if (any(lcobound(field) /= [-1, 1, 4])) error stop 1
  if (any(ucobound(field) /= [0, 3, 4 + (n - 1)/6])) error stop 2
  if (lcobound(field, 3) /= 4) error stop 3
  if (ucobound(field, dim=2) /= 3) error stop 4
  if (any(shape(field) /= [2, 4])) error stop 5
  if (this_image() == 1) print '(a)', 'done'
end program
