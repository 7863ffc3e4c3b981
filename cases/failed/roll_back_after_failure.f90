! The survivor redefines what the failed image had just put, and keeps what it put a segment earlier.
! standard: 2018
! requires: races.after-failure violations.failing-segment violations.failed-atom
! images: 2
! optional: failed-images
! out: 4
program roll_back_after_failure
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind, stat_failed_image
  implicit none
  integer(atomic_int_kind) :: atom[*] = 0
  integer :: saved[*], halo[*], seen, status
  if (this_image() == 2) saved[1] = 4
  sync all
  if (this_image() == 2) then
    halo[1] = 5
    fail image
  end if
  sync all (stat=status)
  if (status == stat_failed_image) halo = saved
  call atomic_ref(seen, atom[2], stat=status)
  if (status /= 0) seen = 0
  print '(i0)', halo + seen
end program
