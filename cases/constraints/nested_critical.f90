! A CRITICAL construct cannot hold another.
! standard: 2008
! requires: constraints.construct
! images: 1
! verdict: rejected
program nested_critical
  implicit none
  ! A compiler may name the next line instead.
  critical
    critical ! <-
    end critical
  end critical
end program
