! A polymorphic component cannot be read from another image.
! standard: 2008
! requires: constraints.polymorphic-part
! images: 1
! verdict: rejected
module parts
  implicit none
  type shape
    integer :: sides
  contains
    procedure, nopass :: describe
  end type
  type figure
    class(shape), allocatable :: outline
  end type
contains
  subroutine describe()
  end subroutine
end module

program polymorphic_part_of_coindexed
  use parts
  implicit none
  type(figure) :: mine[*]
  class(shape), allocatable :: copy
  allocate (copy, source=mine[1]%outline) ! <-
end program
