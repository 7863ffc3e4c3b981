! Both parts of a complex number are converted between kinds.
! standard: 2008
! requires: transfer.convert
! images: 1 2
! out: done
program convert_complex_kinds
  use, intrinsic :: iso_fortran_env, only: real32, real64
  implicit none
  complex(real32) :: wave(2)[*]
  complex(real64) :: copy(2)
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  wave = [cmplx(me, 0.5), cmplx(-0.25, me)]
  sync all
  copy = wave(:)[right]
  if (any(copy /= [cmplx(right, 0.5), cmplx(-0.25, right)])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
