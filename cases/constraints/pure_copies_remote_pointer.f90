! A pure procedure cannot copy a pointer component from another image.
! standard: 2008
! requires: constraints.pure-coindexed
! images: 1
! verdict: rejected
program pure_copies_remote_pointer
  implicit none
  type link
    integer, pointer :: next
  end type
contains
  pure subroutine fetch(shared, copy)
    type(link), intent(inout) :: shared[*], copy
    copy = shared[1] ! <-
  end subroutine
end program
