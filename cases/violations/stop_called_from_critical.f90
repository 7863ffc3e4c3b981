! STOP is an image control statement, so a procedure called from CRITICAL may not execute it.
! standard: 2008
! requires: violations.inside-critical
! images: 1
! verdict: violation
program stop_called_from_critical
  implicit none
  critical
    call quit
  end critical
contains
  subroutine quit
    stop ! <-
  end subroutine
end program
