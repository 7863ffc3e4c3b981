! A pure procedure cannot synchronise.
! standard: 2008
! requires: constraints.pure
! images: 1
! verdict: rejected
program sync_in_pure
  implicit none
  call work()
contains
  ! A compiler may name the next line instead.
  pure subroutine work()
    sync all ! <-
  end subroutine
end program
