! An image set may be an array of any integer kind.
! standard: 2008
! requires: sync.images
! images: 2 3
! out: done
program set_of_another_kind
  use, intrinsic :: iso_fortran_env, only: int64
  implicit none
  integer :: cell[*]
  integer(int64) :: everyone(3) = [1, 2, 3]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  cell = me
  sync images (everyone(:n))
  if (cell[right] /= right) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
