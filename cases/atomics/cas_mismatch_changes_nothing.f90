! A failed comparison reports the atom's value and leaves it alone.
! standard: 2018
! requires: atomics.cas
! images: 1 2
! out: done
program cas_mismatch_changes_nothing
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: level[*] = 4, old
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  call atomic_cas(level[right], old, 5_atomic_int_kind, 9_atomic_int_kind)
  if (old /= 4) error stop 1
  sync all
  if (level /= 4) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
