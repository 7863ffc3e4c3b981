! A structure with a polymorphic component cannot be read from another image.
! standard: 2008
! requires: constraints.polymorphic-component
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

program coindexed_holds_polymorphic
  use parts
  implicit none
  type(figure) :: mine[*], copy
  copy = mine[1] ! <-
end program
