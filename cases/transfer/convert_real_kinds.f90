! A double precision value is rounded when it is written to a single precision coarray.
! standard: 2008
! requires: transfer.convert
! images: 1 2
! out: done
program convert_real_kinds
  use, intrinsic :: iso_fortran_env, only: real32, real64
  implicit none
  real(real32) :: rough(2)[*]
  real(real64) :: fine(2)
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  fine = [1, 2]/3.0_real64
  rough(:)[right] = fine
  sync all
  if (any(rough /= real(fine, real32))) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
