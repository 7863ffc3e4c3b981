! Reals and both parts of complex numbers are summed.
! standard: 2018
! requires: collectives.sum
! images: 1 3
! out: done
program sum_real_and_complex
  use, intrinsic :: iso_fortran_env, only: real64
  implicit none
  real(real64) :: level
  complex :: wave(2)
  integer :: me, n
  me = this_image()
  n = num_images()
  level = 0.5*me
  wave = [cmplx(1, -2), cmplx(0, me)]
  call co_sum(level)
  call co_sum(wave)
  if (abs(level - 0.25*n*(n + 1)) > 1e-9) error stop 1
  if (any(abs(wave - [cmplx(n, -2*n), cmplx(0, n*(n + 1)/2)]) > 1e-4)) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
