! A pointer dummy cannot be given something on another image.
! standard: 2008
! requires: constraints.pointer-dummy
! images: 1
! verdict: rejected
program coindexed_to_pointer_dummy
  implicit none
  integer, target :: cell[*]
  call look(cell[1]) ! <-
contains
  subroutine look(view)
    ! A compiler may name the next line instead.
    integer, pointer, intent(in) :: view
  end subroutine
end program
