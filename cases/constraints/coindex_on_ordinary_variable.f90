! Only a coarray can be coindexed.
! standard: 2008
! requires: constraints.selector
! images: 1
! verdict: rejected
program coindex_on_ordinary_variable
  implicit none
  integer :: plain
  plain[1] = 1 ! <-
end program
