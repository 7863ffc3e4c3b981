! A remote 64-bit integer is read into a real.
! standard: 2008
! requires: transfer.convert
! images: 1 2
! out: done
program convert_integer_to_real
  use, intrinsic :: iso_fortran_env, only: int64, real64
  implicit none
  integer(int64) :: large[*]
  real(real64) :: copy
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  large = -2_int64**40 - me
  sync all
  copy = large[right]
  if (copy /= -2.0_real64**40 - right) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
