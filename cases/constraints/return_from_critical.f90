! RETURN cannot leave a CRITICAL construct.
! standard: 2008
! requires: constraints.construct
! images: 1
! verdict: rejected
program return_from_critical
  implicit none
  call work()
contains
  subroutine work()
    ! A compiler may name the next line instead.
    critical
      return ! <-
    end critical
  end subroutine
end program
