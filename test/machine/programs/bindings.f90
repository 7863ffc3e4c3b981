module vectors
  implicit none
  type, abstract :: measured
  contains
    procedure(measure), deferred :: length
  end type
  abstract interface
    integer function measure(self)
      import :: measured
      class(measured), intent(in) :: self
    end function
  end interface
  type, extends(measured) :: vector
    integer :: x = 0, y = 0
  contains
    private
    procedure, public :: length
    procedure :: plus, fill, scale_by, scale_each
    procedure, pass(self) :: times
    procedure, nopass, public :: rank => two
    generic, public :: operator(+) => plus
    generic, public :: operator(*) => times
    generic, public :: assignment(=) => fill
    generic, public :: scale => scale_by, scale_each
  end type
contains
  integer function length(self)
    class(vector), intent(in) :: self
    length = abs(self%x) + abs(self%y)
  end function
  type(vector) function plus(self, other)
    class(vector), intent(in) :: self, other
    plus = vector(self%x + other%x, self%y + other%y)
  end function
  type(vector) function times(factor, self)
    integer, intent(in) :: factor
    class(vector), intent(in) :: self
    times = vector(factor*self%x, factor*self%y)
  end function
  subroutine fill(self, value)
    class(vector), intent(out) :: self
    integer, intent(in) :: value
    self%x = value
  end subroutine
  subroutine scale_by(self, factor)
    class(vector), intent(inout) :: self
    integer, intent(in) :: factor
    call self%scale([factor, factor])
  end subroutine
  subroutine scale_each(self, factors)
    class(vector), intent(inout) :: self
    integer, intent(in) :: factors(2)
    self%x = self%x*factors(1)
    self%y = self%y*factors(2)
  end subroutine
  integer function two()
    two = 2
  end function
end module
program bindings
  use vectors
  implicit none
  type(vector), target :: v, list(2)
  class(measured), allocatable :: copy
  class(measured), pointer :: view
  v = 3
  v = v + 2*vector(1, -4)
  call v%scale(factor=2)
  list(2) = v
  call list(2)%scale([1, 3])
  copy = list(2)
  view => v
  print *, v, v%rank(), copy%length(), view%length()
  select type (found => view)
  class default
    print *, 'default'
  class is (measured)
    print *, 'measured'
  class is (vector)
    found%x = 1
  end select
  print *, v
end program
