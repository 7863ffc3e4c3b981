! One image asks whether a component is allocated while its owner allocates it.
! standard: 2008
! requires: races.status
! images: 2
! verdict: race
program inquiry_against_allocation
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*]
  logical :: ready
  integer :: me
  me = this_image()
  if (me == 1) allocate (mine%items(2)) ! <-
  if (me == 2) ready = allocated(mine[1]%items) ! <-
  sync all
end program
