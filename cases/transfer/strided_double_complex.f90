! Both parts of each wide complex element travel in a strided section.
! standard: 2008
! requires: transfer.section
! images: 1 3
! out: done
program strided_double_complex
  use, intrinsic :: iso_fortran_env, only: real64
  implicit none
  complex(real64) :: waves(4)[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  waves = 0
  sync all
  waves(1:3:2)[right] = [cmplx(me, 1, real64), cmplx(2, -me, real64)]
  sync all
  if (waves(1) /= cmplx(left, 1, real64) .or. waves(3) /= cmplx(2, -left, real64)) error stop 1
  if (any(waves(2:4:2) /= 0)) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
