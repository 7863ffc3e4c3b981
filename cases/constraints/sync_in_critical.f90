! CRITICAL cannot hold an image control statement.
! standard: 2008
! requires: constraints.construct
! images: 1
! verdict: rejected
program sync_in_critical
  implicit none
  ! A compiler may name the next line instead.
  critical
    sync all ! <-
  end critical
end program
