! An allocatable coarray must have deferred cobounds.
! standard: 2008
! requires: constraints.cobounds
! images: 1
! verdict: rejected
program allocatable_with_cobounds
  implicit none
  integer, allocatable :: cell[*] ! <-
end program
