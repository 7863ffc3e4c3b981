! The last upper cobound must be an asterisk.
! standard: 2008
! requires: constraints.last-cobound
! images: 1
! verdict: rejected
program last_cobound_not_star
  implicit none
  integer :: cell[4] ! <-
end program
