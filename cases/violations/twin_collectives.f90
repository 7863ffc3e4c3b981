! Two branches each have their own CO_SUM.
! standard: 2018
! requires: violations.same-statement
! images: 2
! verdict: violation
program twin_collectives
  implicit none
  integer :: k = 1
  if (this_image() == 1) then
    call co_sum(k) ! <-
  else
    call co_sum(k) ! <-
  end if
end program
