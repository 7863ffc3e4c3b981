! ATOMIC_FETCH_XOR gives the earlier value.
! standard: 2018
! requires: found.atomic
! images: 2
! out: done
program fetch_xor_gives_old
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: bits[*], old
  call atomic_define(bits, 21)
  sync all
  old = 0
  call atomic_fetch_xor(bits[3 - this_image()], 3, old)
  if (old /= 21) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
