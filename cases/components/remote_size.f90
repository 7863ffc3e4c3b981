! SIZE of a coindexed component is its size on that image.
! standard: 2008
! requires: components.inquiry
! images: 1 3
! out: done
program remote_size
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (mine%items(2*me), source=0)
  sync all
  if (size(mine[right]%items) /= 2*right) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
