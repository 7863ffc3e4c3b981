! AND, OR and XOR each apply their own truth table to an array element.
! standard: 2018
! requires: atomics.bits
! images: 1 2
! out: done
program bit_operations
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: bits(4)[*] = 12
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  call atomic_and(bits(1)[right], 10)
  call atomic_or(bits(2)[right], 10)
  call atomic_xor(bits(3)[right], 10)
  sync all
  if (any(bits /= [8, 14, 6, 12])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
