! An atomic subroutine without STAT ends the program in error when the atom's image has failed.
! standard: 2018
! requires: failed.no-stat failed.remote-object
! images: 2
! optional: failed-images
! status: error
program atom_without_stat
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: atom[*] = 0
  integer :: me, stat
  me = this_image()
  if (me == 2) fail image
  sync all (stat=stat)
  call atomic_add(atom[2], 1)
  print '(a)', 'not reached'
end program
