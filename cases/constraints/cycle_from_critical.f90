! CYCLE cannot leave a CRITICAL construct.
! standard: 2008
! requires: constraints.cycle
! images: 1
! verdict: rejected
program cycle_from_critical
  implicit none
  integer :: i
  do i = 1, 2
    ! A compiler may name the next line instead.
    critical
      cycle ! <-
    end critical
  end do
end program
