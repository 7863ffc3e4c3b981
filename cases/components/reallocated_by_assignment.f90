! Other images see a component after assignment has given it a new size.
! standard: 2008
! requires: components.allocatable
! images: 1 3
! out: done
program reallocated_by_assignment
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  mine%items = [me]
  sync all
  if (mine[right]%items(1) /= right) error stop 1
  sync all
  mine%items = [0, 0, -me]
  sync all
  if (mine[right]%items(3) /= -right) error stop 2
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
