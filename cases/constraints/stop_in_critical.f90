! STOP is an image control statement, so CRITICAL cannot hold it.
! standard: 2008
! requires: constraints.construct
! images: 1
! verdict: rejected
program stop_in_critical
  implicit none
  ! A compiler may name the next line instead.
  critical
    stop ! <-
  end critical
end program
