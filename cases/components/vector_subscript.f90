! A vector subscript selects from a remote allocatable component.
! standard: 2008
! requires: components.allocatable transfer.vector
! images: 1 2
! out: done
program vector_subscript
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*]
  integer :: picks(2), copy(2)
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (mine%items(4))
  mine%items(:) = me*[1, 2, 3, 4]
  picks = [4, 1]
  sync all
  copy = mine[right]%items(picks)
  if (any(copy /= right*picks)) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
