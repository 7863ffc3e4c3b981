! An allocatable component involves no other image, so a stopped one is no error.
! standard: 2008
! requires: components.allocatable stopped.unaffected
! images: 2
! out: done
program component_allocation_succeeds
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*]
  integer :: me, stat
  me = this_image()
  if (me == 2) stop
  sync all (stat=stat)
  allocate (mine%items(3), stat=stat)
  if (stat /= 0) error stop 1
  deallocate (mine%items, stat=stat)
  if (stat /= 0) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
