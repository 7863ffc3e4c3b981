! A coarray cannot have assumed rank.
! standard: 2018
! requires: constraints.assumed-rank
! images: 1
! verdict: rejected
program assumed_rank_coarray
  implicit none
contains
  subroutine take(cells); integer :: cells(..)[*] ! <-
  end subroutine
end program
