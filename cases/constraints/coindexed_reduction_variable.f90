! DO CONCURRENT cannot reduce into another image.
! standard: 2023
! requires: constraints.reduce
! images: 1
! verdict: rejected
program coindexed_reduction_variable
  implicit none
  integer :: total[*], i
  do concurrent (i = 1:2) reduce(+:total[1]) ! <-
  end do
end program
