! Negative integers keep their value when a transfer widens or narrows them.
! standard: 2008
! requires: transfer.convert
! images: 1 2
! out: done
program convert_integer_kinds
  use, intrinsic :: iso_fortran_env, only: int8, int16, int64
  implicit none
  integer(int64) :: wide(2)[*]
  integer(int8) :: narrow(2)
  integer(int16) :: middle(2)
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  narrow = int([-me, 100], int8)
  wide(:)[right] = narrow
  sync all
  if (any(wide /= [-left, 100])) error stop 1
  middle = wide(:)[right]
  if (any(middle /= [-me, 100])) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
