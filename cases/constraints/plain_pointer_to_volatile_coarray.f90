! A pointer to a VOLATILE coarray must be VOLATILE.
! standard: 2008
! requires: constraints.pointer-volatile
! images: 1
! verdict: rejected
program plain_pointer_to_volatile_coarray
  implicit none
  integer, target, volatile :: cell[*]
  integer, pointer :: view
  view => cell ! <-
end program
