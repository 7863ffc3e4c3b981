! A subscript fits the local component but not the remote one.
! standard: 2008
! requires: violations.bounds
! images: 2
! verdict: violation
program subscript_beyond_remote_bound
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*]
  integer :: copy
  integer :: me
  me = this_image()
  allocate (mine%items(me), source=0)
  sync all
  if (me == 2) copy = mine[1]%items(2) ! <-
  sync all
end program
