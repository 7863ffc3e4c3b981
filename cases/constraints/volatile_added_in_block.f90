! A BLOCK cannot make an outer coarray VOLATILE.
! standard: 2008
! requires: constraints.volatile-block
! images: 1
! verdict: rejected
program volatile_added_in_block
  implicit none
  ! A compiler may name the next line instead.
  integer :: cell[*]
  block
    volatile :: cell ! <-
    cell = 1
  end block
end program
