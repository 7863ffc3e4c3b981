! Allocating a component does not synchronise.
! standard: 2008
! requires: races.unordered components.allocatable
! images: 2
! verdict: race
program component_allocation_is_no_barrier
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*]
  integer :: cell[*] = 0, copy
  integer :: me
  me = this_image()
  if (me == 1) cell = 1 ! <-
  allocate (mine%items(1))
  if (me == 2) copy = cell[1] ! <-
  sync all
end program
