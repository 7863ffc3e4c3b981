! MOVE_ALLOC hands an ordinary array to a component, where other images can read it.
! standard: 2008
! requires: components.allocatable
! images: 1 3
! out: done
program moved_into_component
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*]
  integer, allocatable :: fresh(:)
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  fresh = [me, -me]
  call move_alloc(fresh, mine%items)
  sync all
  if (mine[right]%items(2) /= -right) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
