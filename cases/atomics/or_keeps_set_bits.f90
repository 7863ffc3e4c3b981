! ATOMIC_OR of a bit that is already set leaves it set.
! standard: 2018
! requires: atomics.bits
! images: 1 3
! out: done
program or_keeps_set_bits
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: bits[*] = 6
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  call atomic_or(bits[right], 3)
  sync all
  if (bits /= 7) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
