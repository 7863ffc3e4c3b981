! CO_BROADCAST of a record with a polymorphic allocatable component gives every image the source's dynamic type and value.
! images: 2
! out: 1 box 3 7
! out: 2 box 3 7
module outlines
  implicit none
  type :: outline
    integer :: width = 0
  end type
  type, extends(outline) :: box
    integer :: depth = 0
  end type
  type :: wrapper
    class(outline), allocatable :: inner
  end type
end module
program spread_shape
  use outlines
  implicit none
  type(wrapper) :: w
  if (this_image() == 1) allocate (w%inner, source=box(3, 7))
  call co_broadcast(w, 1)
  select type (s => w%inner)
  type is (box)
    print '(i0,a,i0,1x,i0)', this_image(), ' box ', s%width, s%depth
  class default
    print '(i0,a)', this_image(), ' plain'
  end select
end program
