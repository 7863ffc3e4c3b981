! An image set is a scalar or has rank one.
! standard: 2008
! requires: constraints.image-set-rank
! images: 1
! verdict: rejected
program image_set_of_rank_two
  implicit none
  integer :: partners(1, 1) = 1
  sync images (partners) ! <-
end program
