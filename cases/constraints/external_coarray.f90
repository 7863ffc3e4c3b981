! A procedure cannot have cobounds.
! standard: 2008
! requires: constraints.attributes
! images: 1
! verdict: rejected
program external_coarray
  implicit none
  integer, external :: answer[*] ! <-
end program
