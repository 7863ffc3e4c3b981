! An image copies and converts a section from one neighbour to the other.
! standard: 2008
! requires: transfer.remote-copy transfer.convert
! images: 1 3 4
! out: done
program copy_between_other_images
  use, intrinsic :: iso_fortran_env, only: real64
  implicit none
  integer :: origin(4)[*]
  real(real64) :: inbox(3)[*]
  integer :: me, n, right, left, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  origin = [(10*me + i, i=1, 4)]
  inbox = 0
  sync all
  inbox(3:1:-2)[right] = origin(2:4:2)[left]
  sync all
  if (any(inbox(:)[right] /= [10*left + 4, 0, 10*left + 2])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
