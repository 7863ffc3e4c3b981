! One variable cannot be both the image set and the STAT=.
! standard: 2018
! requires: constraints.image-set-status
! images: 1
! verdict: rejected
program image_set_depends_on_stat
  implicit none
  integer :: partner
  partner = 1
  sync images (partner, stat=partner) ! <-
end program
