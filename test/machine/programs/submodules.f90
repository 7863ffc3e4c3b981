module shapes
  implicit none
  private
  public :: box, area, grow, count_calls, describe
  integer :: calls = 0
  type box
    real, private :: side = 2
  contains
    procedure :: area
    procedure, private :: hidden
    generic :: doubled => hidden
  end type
  interface
    pure module function area(self) result(a)
      class(box), intent(in) :: self
      real :: a
    end function
    module subroutine grow(self, by, n)
      type(box), intent(in out) :: self
      integer, intent(in) :: n
      real, intent(in) :: by(n)
    end subroutine
    integer module function count_calls()
    end function
    module real function hidden(self)
      class(box), intent(in) :: self
    end function
  end interface
  interface describe
    module subroutine describe(self)
      type(box), intent(in) :: self
    end subroutine
  end interface
contains
  module procedure hidden
    hidden = 2 * self%side
  end procedure
end module

submodule (shapes) growing
  integer :: mine = 10
contains
  module procedure grow
    real :: copy(n)
    copy = by
    call note
    self%side = self%side + sum(copy)
  contains
    subroutine note
      calls = calls + n
      mine = mine + 1
    end subroutine
  end procedure grow
  pure module function area(self) result(a)
    class(box), intent(in) :: self
    real :: a
    a = self%side**2
  end function
end submodule growing

submodule (shapes:growing) counting
contains
  module procedure count_calls
    k = calls + mine
    count_calls = k
  end
  module procedure describe
    print '(f6.1)', self%side
  end procedure
end submodule

program p
  use shapes
  type(box) :: b
  call grow(b, [1.0, 0.5], 2)
  print '(2f8.2, i4)', b%area(), b%doubled(), count_calls()
  call describe(b)
end program
