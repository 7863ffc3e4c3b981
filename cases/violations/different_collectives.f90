! One image calls CO_SUM where the other calls CO_MAX.
! standard: 2018
! requires: collectives.sequence
! images: 2
! verdict: violation
program different_collectives
  implicit none
  integer :: level
  integer :: me
  me = this_image()
  level = me
  if (me == 1) call co_sum(level) ! <-
  if (me == 2) call co_max(level) ! <-
end program
