! A coarray dummy cannot have the VALUE attribute.
! standard: 2008
! requires: constraints.value
! images: 1
! verdict: rejected
program value_coarray
  implicit none
contains
  ! A compiler may name the next line instead.
  subroutine take(cell)
    integer, value :: cell[*] ! <-
  end subroutine
end program
