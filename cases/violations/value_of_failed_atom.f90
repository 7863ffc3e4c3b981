! An image uses the value that ATOMIC_REF could not fetch.
! standard: 2018
! requires: violations.failed-atom
! images: 2
! verdict: violation
program value_of_failed_atom
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: atom[*] = 0
  integer :: seen, status
  if (this_image() == 2) fail image
  sync all (stat=status)
  seen = 0
  call atomic_ref(seen, atom[2], stat=status) ! <-
  print '(i0)', seen ! <-
end program
