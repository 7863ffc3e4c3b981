! A coarray cannot be in a common block.
! standard: 2008
! requires: constraints.storage
! images: 1
! verdict: rejected
program coarray_in_common
  implicit none
  ! A compiler may name the next line instead.
  integer :: cell[*]
  common /settings/ cell ! <-
end program
