! A binding cannot be looked up in a polymorphic component of another image.
! standard: 2008
! requires: constraints.polymorphic-binding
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

program binding_of_coindexed_polymorphic
  use parts
  implicit none
  type(figure) :: mine[*]
  call mine[1]%outline%describe() ! <-
end program
