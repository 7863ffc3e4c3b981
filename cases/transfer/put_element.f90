! Writing one remote element leaves the elements beside it alone.
! standard: 2008
! requires: transfer.put
! images: 1 3
! out: done
program put_element
  use, intrinsic :: iso_fortran_env, only: int8
  implicit none
  integer(int8) :: bytes(-1:3)[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  bytes = 9
  sync all
  bytes(1)[right] = int(me, int8)
  sync all
  if (any(bytes /= [9, 9, left, 9, 9])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
