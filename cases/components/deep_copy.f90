! A copy of a remote structure owns its allocatable component.
! standard: 2008
! requires: components.copy
! images: 1 2
! out: done
program deep_copy
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*], copy
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (mine%items(me), source=me)
  sync all
  copy = mine[right]
  sync all
  mine%items(:) = 0
  sync all
  if (size(copy%items) /= right) error stop 1
  if (any(copy%items /= right)) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
