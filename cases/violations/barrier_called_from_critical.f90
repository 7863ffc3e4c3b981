! A procedure that is called from CRITICAL executes an image control statement.
! standard: 2008
! requires: violations.inside-critical
! images: 1
! verdict: violation
program barrier_called_from_critical
  implicit none
  critical
    call wait_for_all()
  end critical
contains
  subroutine wait_for_all()
    sync all ! <-
  end subroutine
end program
