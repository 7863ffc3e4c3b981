! ATOMIC_DEFINE, ATOMIC_CAS and ATOMIC_FETCH_XOR each report a failed image.
! standard: 2018
! requires: failed.remote-object
! images: 2
! optional: failed-images
! out: done
program atomic_updates_report
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind, stat_failed_image
  implicit none
  integer(atomic_int_kind) :: atom[*] = 0, old
  integer :: stats(3) = 0
  integer :: me, stat
  me = this_image()
  if (me == 2) fail image
  sync all (stat=stat)
  call atomic_define(atom[2], 1, stat=stats(1))
  call atomic_cas(atom[2], old, 0_atomic_int_kind, 1_atomic_int_kind, stat=stats(2))
  call atomic_fetch_xor(atom[2], 1, old, stat=stats(3))
  if (any(stats /= stat_failed_image)) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
