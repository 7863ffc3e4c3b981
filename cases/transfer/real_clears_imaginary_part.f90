! A real value stored in a complex variable makes its imaginary part zero.
! standard: 2008
! requires: transfer.convert
! images: 1 3
! out: done
program real_clears_imaginary_part
  implicit none
  complex :: waves(2)[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  waves = (9, 9)
  sync all
  waves(2)[right] = real(me)
  sync all
  if (waves(1) /= (9, 9) .or. waves(2) /= cmplx(left, 0)) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
