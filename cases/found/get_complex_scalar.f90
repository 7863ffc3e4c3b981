! A complex scalar coarray is read from another image.
! standard: 2008
! requires: found.transfer
! images: 2
! out: done
program get_complex_scalar
  implicit none
  complex :: cell[*], got
  cell = cmplx(this_image(), 2)
  sync all
  got = cell[3 - this_image()]
  if (got /= cmplx(3 - this_image(), 2)) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
