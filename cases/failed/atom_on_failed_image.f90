! An atomic subroutine reports that the atom's image has failed.
! standard: 2018
! requires: failed.remote-object
! images: 2
! optional: failed-images
! out: done
program atom_on_failed_image
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind, stat_failed_image
  implicit none
  integer(atomic_int_kind) :: total[*] = 0
  integer :: stat
  integer :: me
  me = this_image()
  if (me == 2) fail image
  sync all (stat=stat)
  stat = 0
  call atomic_add(total[2], 1, stat)
  if (stat /= stat_failed_image) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
