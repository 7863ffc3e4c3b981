! Each image sets its own bit of one atom.
! standard: 2018
! requires: atomics.bits
! images: 2 3
! out: done
program or_from_all
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: bits[*] = 0
  integer :: me, n
  me = this_image()
  n = num_images()
  call atomic_or(bits[n], 2**(me - 1))
  sync all
  if (bits[n] /= 2**n - 1) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
