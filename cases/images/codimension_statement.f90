! A CODIMENSION statement makes a coarray of a variable declared elsewhere.
! standard: 2008
! requires: images.declaration
! images: 1 3
! out: done
program codimension_statement
  implicit none
  integer :: cell
  codimension :: cell[0:*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  cell = me
  sync all
  if (cell[right - 1] /= right) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
