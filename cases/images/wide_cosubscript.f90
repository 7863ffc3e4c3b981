! A cosubscript may be an integer of any kind.
! standard: 2008
! requires: images.cosubscripts
! images: 1 3
! out: done
program wide_cosubscript
  use, intrinsic :: iso_fortran_env, only: int8, int64
  implicit none
  integer :: cell[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  cell = me
  sync all
  if (cell[int(right, int64)] /= right) error stop 1
  if (cell[int(left, int8)] /= left) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
