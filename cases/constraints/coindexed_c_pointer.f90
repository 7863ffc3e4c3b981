! A C pointer cannot be read from another image.
! standard: 2008
! requires: constraints.coindexed-type
! images: 1
! verdict: rejected
program coindexed_c_pointer
  use, intrinsic :: iso_c_binding, only: c_ptr
  implicit none
  type box
    type(c_ptr) :: address
  end type
  type(box) :: mine[*]
  type(c_ptr) :: copy
  copy = mine[1]%address ! <-
end program
