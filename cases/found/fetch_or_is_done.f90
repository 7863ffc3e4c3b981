! ATOMIC_FETCH_OR sets the bits and gives the earlier value.
! standard: 2018
! requires: found.atomic
! images: 2
! out: done
program fetch_or_is_done
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: bits[*], old
  call atomic_define(bits, 5)
  sync all
  call atomic_fetch_or(bits[3 - this_image()], 2, old)
  if (old /= 5) error stop 1
  sync all
  call atomic_ref(old, bits)
  if (old /= 7) error stop 2
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
