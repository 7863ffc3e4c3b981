! GO TO cannot leave a CRITICAL construct.
! standard: 2008
! requires: constraints.critical-branch
! images: 1
! verdict: rejected
program branch_out_of_critical
  implicit none
  ! A compiler may name the next line instead.
  critical
    go to 10 ! <-
  end critical
  ! A compiler may name the next line instead.
  10 continue
end program
