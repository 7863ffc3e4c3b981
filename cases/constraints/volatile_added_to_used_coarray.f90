! The user of a module cannot make its coarray VOLATILE.
! standard: 2008
! requires: constraints.volatile-outer
! images: 1
! verdict: rejected
module parts
  implicit none
  ! A compiler may name the next line instead.
  integer :: cell[*]
end module

program volatile_added_to_used_coarray
  use parts
  implicit none
  volatile :: cell ! <-
end program
