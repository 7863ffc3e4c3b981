! A polymorphic coarray is given another type on each image.
! standard: 2008
! requires: allocation.agreement
! images: 2
! verdict: violation
program uneven_dynamic_types
  implicit none
  type shape
    integer :: sides
  end type
  type, extends(shape) :: solid
    integer :: height
  end type
  class(shape), allocatable :: item[:], model
  integer :: me
  me = this_image()
  if (me == 1) allocate (shape :: model)
  if (me == 2) allocate (solid :: model)
  allocate (item[*], mold=model) ! <-
end program
