! An elemental procedure has no coarray dummy.
! standard: 2008
! requires: constraints.elemental
! images: 1
! verdict: rejected
program elemental_with_coarray
  implicit none
contains
  elemental subroutine clear(cell); integer, intent(inout) :: cell[*] ! <-
  end subroutine
end program
