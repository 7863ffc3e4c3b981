! A remote component is assigned an array of another size.
! standard: 2008
! requires: violations.same-shape
! images: 2
! verdict: violation
program put_of_wrong_size
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*]
  integer :: me
  me = this_image()
  allocate (mine%items(me), source=0)
  sync all
  if (me == 2) mine[1]%items = mine%items ! <-
  sync all
end program
