! An allocatable component of a stopped image can still be read.
! standard: 2008
! requires: termination.data-remains
! images: 2
! out: done
program component_outlives_image
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag), save :: mine[*]
  integer :: stat
  integer :: me
  me = this_image()
  allocate (mine%items(2), source=me)
  sync all
  if (me == 2) stop
  sync all (stat=stat)
  if (mine[2]%items(2) /= 2) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
