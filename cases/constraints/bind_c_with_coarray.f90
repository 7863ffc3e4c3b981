! A procedure that C can call cannot take a coarray.
! standard: 2008
! requires: constraints.bind
! images: 1
! verdict: rejected
program bind_c_with_coarray
  implicit none
contains
  subroutine take(cell) bind(c); integer :: cell[*] ! <-
  end subroutine
end program
