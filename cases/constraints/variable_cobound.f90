! The cobounds of a main program's coarray must be constant.
! standard: 2008
! requires: constraints.constant-cobounds
! images: 1
! verdict: rejected
program variable_cobound
  implicit none
  integer :: rows
  integer :: cell[rows, *] ! <-
end program
