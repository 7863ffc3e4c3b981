! A real written to a remote integer is truncated towards zero.
! standard: 2008
! requires: transfer.convert
! images: 1 2
! out: done
program convert_real_to_integer
  use, intrinsic :: iso_fortran_env, only: real64
  implicit none
  integer :: whole(2)[*]
  real(real64) :: rough(2)
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  rough = [me + 0.75, -me - 0.75]
  whole(:)[right] = rough
  sync all
  if (any(whole /= [left, -left])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
