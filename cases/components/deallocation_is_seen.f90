! After a barrier the other images see that a component was deallocated.
! standard: 2008
! requires: components.inquiry
! images: 1 2
! out: done
program deallocation_is_seen
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (mine%items(2))
  sync all
  if (.not. allocated(mine[right]%items)) error stop 1
  sync all
  deallocate (mine%items)
  sync all
  if (allocated(mine[right]%items)) error stop 2
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
