! An image cannot associate another image's pointer.
! standard: 2008
! requires: constraints.coindexed-pointer
! images: 1
! verdict: rejected
program pointer_on_other_image
  implicit none
  type window
    integer, pointer :: view
  end type
  type(window) :: mine[*]
  integer, target :: hidden
  mine[1]%view => hidden ! <-
end program
