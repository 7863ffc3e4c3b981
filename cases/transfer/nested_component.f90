! A component of a component is read and written.
! standard: 2008
! requires: transfer.derived
! images: 1 2
! out: done
program nested_component
  implicit none
  type point
    integer :: x, y
  end type
  type segment
    type(point) :: from, to
  end type
  type(segment) :: edge[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  edge = segment(point(1, 2), point(3, me))
  sync all
  edge[right]%from%y = edge[right]%to%y
  sync all
  if (edge%from%x /= 1 .or. edge%from%y /= me) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
