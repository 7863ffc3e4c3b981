! Only atomic subroutines may share an atom between unordered segments.
! standard: 2008
! requires: races.unordered atomics.define-ref
! images: 2
! verdict: race
program atomic_against_assignment
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind
  implicit none
  integer(atomic_int_kind) :: atom[*] = 0
  integer :: me
  me = this_image()
  if (me == 1) atom = 1 ! <-
  if (me == 2) call atomic_define(atom[1], 2) ! <-
end program
