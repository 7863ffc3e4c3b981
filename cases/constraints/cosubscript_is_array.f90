! A cosubscript must be a scalar.
! standard: 2008
! requires: constraints.cosubscript
! images: 1
! verdict: rejected
program cosubscript_is_array
  implicit none
  integer :: cell[*], images(2) = 1
  cell[images] = 1 ! <-
end program
