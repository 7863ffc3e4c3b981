! EXIT cannot leave a CRITICAL construct.
! standard: 2008
! requires: constraints.exit
! images: 1
! verdict: rejected
program exit_from_critical
  implicit none
  do
    ! A compiler may name the next line instead.
    critical
      exit ! <-
    end critical
  end do
end program
