! A coindexed actual argument cannot have a pointer component.
! standard: 2008
! requires: constraints.actual-with-pointer
! images: 1
! verdict: rejected
program coindexed_with_pointer_component
  implicit none
  type window
    integer, pointer :: view
  end type
  type(window) :: mine[*]
  call look(mine[1]) ! <-
contains
  subroutine look(item)
    ! A compiler may name the next line instead.
    type(window), intent(in) :: item
  end subroutine
end program
