! STAT= needs an integer variable.
! standard: 2008
! requires: constraints.operands
! images: 1
! verdict: rejected
program stat_not_integer
  implicit none
  real :: stat
  sync all (stat=stat) ! <-
end program
