! LOCK needs a variable of type LOCK_TYPE.
! standard: 2008
! requires: constraints.lock-type
! images: 1
! verdict: rejected
program lock_of_integer
  implicit none
  integer :: guard[*]
  lock (guard) ! <-
end program
