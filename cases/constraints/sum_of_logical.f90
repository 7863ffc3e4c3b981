! CO_SUM needs a numeric argument.
! standard: 2018
! requires: constraints.intrinsic-arguments
! images: 1
! verdict: rejected
program sum_of_logical
  implicit none
  logical :: flag = .true.
  call co_sum(flag) ! <-
end program
