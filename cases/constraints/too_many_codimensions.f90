! Rank and corank add up to 32, beyond even the extension that allows 31.
! standard: 2008
! requires: constraints.dimensions
! images: 1
! verdict: rejected
program too_many_codimensions
  implicit none
  integer :: cells(1,1,1,1,1,1,1,1,1,1,1,1,1,1,1)[1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,*] ! <-
end program
