! An image cannot deallocate another image's component.
! standard: 2008
! requires: constraints.allocate-coindexed
! images: 1
! verdict: rejected
program deallocate_on_other_image
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*]
  deallocate (mine[1]%items) ! <-
end program
