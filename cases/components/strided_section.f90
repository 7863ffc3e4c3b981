! A section of a coindexed component is written with one stride and read with another.
! standard: 2008
! requires: components.allocatable transfer.section
! images: 1 3
! out: done
program strided_section
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*]
  integer :: copy(2)
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  mine%items = [0, 0, 0, 0, 0]
  sync all
  mine[right]%items(1:5:2) = [1, 2, 3]
  sync all
  if (any(mine%items /= [1, 0, 2, 0, 3])) error stop 1
  copy = mine[right]%items(5:1:-4)
  if (any(copy /= [3, 1])) error stop 2
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
