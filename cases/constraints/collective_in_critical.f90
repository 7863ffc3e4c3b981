! A collective cannot be called in a CRITICAL construct.
! standard: 2018
! requires: constraints.collective-context
! images: 1
! verdict: rejected
program collective_in_critical
  implicit none
  integer :: total
  total = 1
  ! A compiler may name the next line instead.
  critical
    call co_sum(total) ! <-
  end critical
end program
