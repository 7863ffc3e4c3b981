! A component may be read from another image although its neighbour is polymorphic.
! standard: 2008
! requires: constraints.polymorphic-component constraints.polymorphic-part
! images: 1 2
! out: done
module parts
  implicit none
  type shape
    integer :: sides
  end type
  type figure
    class(shape), allocatable :: outline
    integer :: colour
  end type
end module

program beside_polymorphic_part
  use parts
  implicit none
  type(figure), allocatable :: mine[:]
  allocate (mine[*])
  mine%colour = this_image()
  sync all
  if (mine[num_images()]%colour /= num_images()) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
