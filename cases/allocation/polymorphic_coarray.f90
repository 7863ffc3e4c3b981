! A polymorphic coarray gets a dynamic type, and SELECT TYPE keeps it a coarray.
! standard: 2008
! requires: allocation.polymorphic
! images: 1 3
! out: done
program polymorphic_coarray
  implicit none
  type shape
    integer :: sides
  end type
  type, extends(shape) :: solid
    integer :: height
  end type
  class(shape), allocatable :: item[:]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (solid :: item[*])
  select type (item)
  type is (solid)
    item%sides = me
    item%height = -me
    sync all
    if (item[right]%sides /= right .or. item[right]%height /= -right) error stop 1
  class default
    error stop 2
  end select
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
