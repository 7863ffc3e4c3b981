! The size and shape of a coarray come from its parentheses alone.
! standard: 2008
! requires: images.subobject
! images: 1 3
! out: done
program bounds_ignore_cobounds
  implicit none
  integer :: grid(2, 0:2)[3, *]
  if (size(grid) /= 6 .or. any(shape(grid) /= [2, 3])) error stop 1
  if (any(lbound(grid) /= [1, 0])) error stop 2
  if (size(grid(:, 1)[1, 1]) /= 2) error stop 3
  if (this_image() == 1) print '(a)', 'done'
end program
