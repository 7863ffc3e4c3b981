! An element of an allocatable component is defined while another image reads it.
! standard: 2008
! requires: races.unordered
! images: 2
! verdict: race
program in_allocatable_component
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*]
  integer :: copy
  integer :: me
  me = this_image()
  allocate (mine%items(2), source=0)
  sync all
  if (me == 1) mine%items(2) = 1 ! <-
  if (me == 2) copy = mine[1]%items(2) ! <-
  sync all
end program
