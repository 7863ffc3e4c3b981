! A component of a coindexed structure takes no second image selector.
! standard: 2008
! requires: constraints.selector
! images: 1
! verdict: rejected
program two_image_selectors
  implicit none
  type pair
    integer :: first
  end type
  type(pair) :: item[*]
  item[1]%first[1] = 0 ! <-
end program
