! A pure procedure cannot define a coindexed object.
! standard: 2008
! requires: constraints.pure-coindexed
! images: 1
! verdict: rejected
program put_in_pure
  implicit none
  integer :: cell[*]
  call work(cell)
contains
  ! A compiler may name the next line instead.
  pure subroutine work(shared)
    integer, intent(inout) :: shared[*]
    shared[1] = 1 ! <-
  end subroutine
end program
