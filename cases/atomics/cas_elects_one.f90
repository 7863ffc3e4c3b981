! Exactly one image wins a compare-and-swap, and the losers learn which.
! standard: 2018
! requires: atomics.cas
! images: 1 2 3
! out: done
program cas_elects_one
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: leader[*] = 0, old
  integer :: me
  me = this_image()
  call atomic_cas(leader[1], old, 0_atomic_int_kind, int(me, atomic_int_kind))
  sync all
  if (leader[1] /= merge(me, int(old), old == 0)) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
