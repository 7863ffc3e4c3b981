! The fetching bit operations give the value from before their update.
! standard: 2018
! requires: atomics.fetch
! images: 1 2
! out: done
program fetch_bit_operations
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: bits[*] = 12, old
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  call atomic_fetch_and(bits[right], 10, old)
  if (old /= 12) error stop 1
  call atomic_fetch_or(bits[right], 9, old)
  if (old /= 8) error stop 2
  call atomic_fetch_xor(bits[right], 3, old)
  if (old /= 9) error stop 3
  sync all
  if (bits /= 10) error stop 4
  if (this_image() == 1) print '(a)', 'done'
end program
