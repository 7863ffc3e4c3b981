! A coarray cannot be a named constant.
! standard: 2008
! requires: constraints.parameter
! images: 1
! verdict: rejected
program constant_coarray
  implicit none
  integer, parameter :: cell[*] = 1 ! <-
end program
