! An atomic subroutine on a stopped image's atom succeeds.
! standard: 2018
! requires: termination.data-remains atomics.stat
! images: 2
! out: done
program atom_stays_usable
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: atom[*] = 4, old
  integer :: me, stat
  me = this_image()
  if (me == 2) stop
  sync all (stat=stat)
  call atomic_fetch_add(atom[2], 3, old, stat=stat)
  if (stat /= 0 .or. old /= 4) error stop 1
  call atomic_ref(old, atom[2], stat=stat)
  if (stat /= 0 .or. old /= 7) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
