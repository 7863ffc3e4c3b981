! An image index cannot stand in for two cosubscripts.
! standard: 2008
! requires: constraints.selector
! images: 1
! verdict: rejected
program too_few_cosubscripts
  implicit none
  integer :: cell[2, *]
  cell[1] = 1 ! <-
end program
