! An element of a polymorphic coarray whose type begins with an allocatable scalar.
program class_elements
  implicit none
  type :: box
    integer, allocatable :: held
    integer :: plain
  end type
  type, extends(box) :: wider
    real :: more(3)
  end type
  class(box), allocatable :: boxes(:)[:]
  integer :: right
  right = mod(this_image(), num_images()) + 1
  allocate (wider :: boxes(0:2)[*])
  allocate (boxes(1)%held, source=10*this_image())
  boxes(1)%plain = this_image()
  sync all
  if (boxes(1)[right]%held /= 10*right) error stop 1
  if (boxes(1)[right]%plain /= right) error stop 2
  boxes(2)[right]%plain = right
  sync all
  if (boxes(2)%plain /= this_image()) error stop 3
  if (this_image() == 1) print '(a)', 'done'
end program
