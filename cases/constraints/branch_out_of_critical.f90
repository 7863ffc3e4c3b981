! GO TO cannot leave a CRITICAL construct.
! standard: 2008
! requires: constraints.critical-branch
! images: 1
! verdict: rejected
program branch_out_of_critical
  implicit none
  critical
    go to 10 ! <-
  end critical
  10 continue
end program
