! Small procedures on derived types: gravitating bodies, with defined operators and a type-bound procedure.
! The first argument, if any, is the number of steps.
module vectors
  implicit none
  integer, parameter :: wp = kind(1d0)
  type vector
    real(wp) :: x = 0, y = 0, z = 0
  end type
  type body
    type(vector) :: place, speed
    real(wp) :: mass
  contains
    procedure :: advance
  end type
  interface operator(+)
    module procedure plus
  end interface
  interface operator(-)
    module procedure minus
  end interface
  interface operator(*)
    module procedure scaled
  end interface
contains
  pure type(vector) function plus(a, b)
    type(vector), intent(in) :: a, b
    plus = vector(a%x + b%x, a%y + b%y, a%z + b%z)
  end function

  pure function minus(a, b) result(c)
    type(vector), intent(in) :: a, b
    type(vector) :: c
    c%x = a%x - b%x
    c%y = a%y - b%y
    c%z = a%z - b%z
  end function

  pure type(vector) function scaled(factor, a)
    real(wp), intent(in) :: factor
    type(vector), intent(in) :: a
    scaled = vector(factor*a%x, factor*a%y, factor*a%z)
  end function

  pure real(wp) function length(a)
    type(vector), intent(in) :: a
    length = sqrt(a%x**2 + a%y**2 + a%z**2)
  end function

  subroutine attraction(on, by, pull)
    type(body), intent(in) :: on, by
    type(vector), intent(out) :: pull
    type(vector) :: apart
    apart = by%place - on%place
    pull = (by%mass/(length(apart) + 0.1_wp)**3)*apart
  end subroutine

  subroutine advance(self, dt)
    class(body), intent(inout) :: self
    real(wp), intent(in) :: dt
    self%place = self%place + dt*self%speed
  end subroutine
end module

program bodies
  use vectors
  implicit none
  integer, parameter :: n = 100
  real(wp), parameter :: dt = 0.001_wp
  type(body) :: b(n)
  type(vector) :: pull, total
  real(wp) :: spread
  integer :: i, j, step, steps
  character(16) :: argument
  steps = 3
  call get_command_argument(1, argument)
  if (argument /= '') read (argument, *) steps
  do i = 1, n
    b(i) = body(vector(mod(7*i, 11), mod(5*i, 13), mod(3*i, 17)), vector(), 1 + mod(i, 3))
  end do
  do step = 1, steps
    do i = 1, n
      total = vector()
      do j = 1, n
        if (j == i) cycle
        call attraction(b(i), b(j), pull)
        total = total + pull
      end do
      b(i)%speed = b(i)%speed + dt*total
    end do
    do i = 1, n
      call b(i)%advance(dt)
    end do
  end do
  spread = 0
  do i = 1, n
    spread = spread + length(b(i)%place)
  end do
  call co_max(spread)
  if (this_image() == 1) print '(f14.6)', spread
end program
