! A subscript counts from the lower bound that the component has on the selected image.
! standard: 2008
! requires: components.allocatable
! images: 1 3
! out: done
program remote_lower_bound
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*]
  integer :: me, n, right, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (mine%items(-me:1))
  mine%items(:) = [(10*me + i, i=-me, 1)]
  sync all
  if (mine[right]%items(0) /= 10*right) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
