! A coarray cannot be a pointer.
! standard: 2008
! requires: constraints.pointer
! images: 1
! verdict: rejected
program pointer_coarray
  implicit none
  integer, pointer :: cell[*] ! <-
end program
