! A real becomes a complex with no imaginary part, and a complex read as real loses that part.
! standard: 2008
! requires: transfer.convert
! images: 1 2
! out: done
program convert_complex
  use, intrinsic :: iso_fortran_env, only: real32, real64
  implicit none
  complex(real64) :: wave(2)[*]
  real(real32) :: level(2)
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  wave = cmplx(me, 5, real64)
  sync all
  level = wave(:)[right]
  if (any(level /= right)) error stop 1
  sync all
  wave(:)[right] = level
  sync all
  if (any(wave /= cmplx(me, 0, real64))) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
