! A component is read on an image that never allocated it.
! standard: 2008
! requires: violations.allocated
! images: 2
! verdict: violation
program unallocated_remote_component
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*]
  integer :: copy
  integer :: me
  me = this_image()
  if (me == 2) allocate (mine%items(1), source=0)
  sync all
  if (me == 2) copy = mine[1]%items(1) ! <-
  sync all
end program
