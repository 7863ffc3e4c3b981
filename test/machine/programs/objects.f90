module shapes
  implicit none
  type :: base
    integer :: id = 1
  contains
    procedure :: area => no_area
  end type
  type, extends(base) :: square
    integer :: side = 2
  contains
    procedure :: area => square_area
  end type
  type :: noisy
    integer :: id = 0
  contains
    final :: goodbye
  end type
contains
  integer function no_area(self)
    class(base), intent(in) :: self
    no_area = -self%id
  end function
  integer function square_area(self)
    class(square), intent(in) :: self
    square_area = self%side**2
  end function
  subroutine goodbye(self)
    type(noisy), intent(inout) :: self
    print *, 'final', self%id
  end subroutine
  subroutine scope
    type(noisy) :: local
    local%id = 3
  end subroutine
end module
program objects
  use shapes
  implicit none
  class(base), allocatable :: x, row(:)
  class(*), allocatable :: anything
  type(base) :: plain
  type(noisy), allocatable :: n
  allocate (x)
  print *, x%area()
  deallocate (x)
  allocate (x, source=square(4, 5))
  plain = x
  print *, x%area(), plain%id, same_type_as(x, plain), extends_type_of(x, plain)
  allocate (square :: row(2))
  row(2)%id = 8
  select type (row)
  type is (square)
    print *, row%side, row%id, row(2)%base%area()
  end select
  allocate (anything, source='text')
  select type (anything)
  type is (integer)
    print *, 'wrong'
  type is (character(*))
    print *, anything, len(anything)
  end select
  call scope
  allocate (n)
  n%id = 7
  deallocate (n)
end program
