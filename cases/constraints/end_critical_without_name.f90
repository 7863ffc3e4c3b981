! END CRITICAL must repeat the name of its construct.
! standard: 2008
! requires: constraints.critical-name
! images: 1
! verdict: rejected
program end_critical_without_name
  implicit none
  ! A compiler may name the next line instead.
  update: critical
  end critical ! <-
end program
