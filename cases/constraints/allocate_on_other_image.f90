! A component cannot be allocated through a coindex.
! standard: 2008
! requires: constraints.allocate-coindexed
! images: 1
! verdict: rejected
program allocate_on_other_image
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*]
  allocate (mine[1]%items(3)) ! <-
end program
