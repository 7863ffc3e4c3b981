! An atom stays defined when an image fails in the segment that updated it.
! standard: 2018
! requires: failed.earlier-work atomics.add
! images: 2
! optional: failed-images
! out: done
program atom_outlives_updater
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: atom[*] = 1, seen
  integer :: me
  me = this_image()
  if (me == 2) then
    call atomic_add(atom[1], 2)
    fail image
  end if
  do
    call atomic_ref(seen, atom)
    if (seen /= 1) exit
  end do
  if (seen /= 3) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
