! Each image names itself as the source.
! standard: 2018
! requires: violations.collective-arguments
! images: 2
! verdict: violation
program broadcast_sources_differ
  implicit none
  integer :: token = 1
  integer :: me
  me = this_image()
  call co_broadcast(token, me) ! <-
end program
