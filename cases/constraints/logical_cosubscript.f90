! A cosubscript must be an integer.
! standard: 2008
! requires: constraints.cosubscript
! images: 1
! verdict: rejected
program logical_cosubscript
  implicit none
  integer :: cell[*]
  logical :: which = .true.
  cell[which] = 1 ! <-
end program
