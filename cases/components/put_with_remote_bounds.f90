! Subscripts of a remote component follow that image's bounds.
! standard: 2008
! requires: components.allocatable
! images: 1 3
! out: done
program put_with_remote_bounds
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  allocate (mine%items(me:me + 3), source=0)
  sync all
  mine[right]%items(right + 1:right + 3:2) = [me, -me]
  sync all
  if (any(mine%items /= [0, left, 0, -left])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
