! Diffusion on a ring, in the style of a modern library: abstract types, operators and submodules.
module field_m
  use, intrinsic :: iso_fortran_env, only: wp => real64
  implicit none (type, external)
  private
  public :: field_t, distributed_t, wp

  type :: field_t
    real(wp), allocatable :: values(:)
  contains
    private
    procedure :: plus
    procedure, pass(self) :: scaled
    generic, public :: operator(+) => plus
    generic, public :: operator(*) => scaled
  end type

  type :: distributed_t
    private
    real(wp), allocatable :: cells(:)[:]
  contains
    procedure :: start, local, laplacian, take
    generic :: assignment(=) => take
    final :: finish
  end type

  interface
    pure module function plus(self, other) result(total)
      class(field_t), intent(in) :: self, other
      type(field_t) :: total
    end function
    pure module function scaled(factor, self) result(product)
      real(wp), intent(in) :: factor
      class(field_t), intent(in) :: self
      type(field_t) :: product
    end function
    module subroutine start(self, points, profile)
      class(distributed_t), intent(inout) :: self
      integer, intent(in) :: points
      interface
        pure real(wp) function profile(i)
          import :: wp
          integer, intent(in) :: i
        end function
      end interface
    end subroutine
    pure type(field_t) module function local(self)
      class(distributed_t), intent(in) :: self
    end function
    pure type(field_t) module function laplacian(self)
      class(distributed_t), intent(in) :: self
    end function
    module subroutine take(self, field)
      class(distributed_t), intent(inout) :: self
      type(field_t), intent(in) :: field
    end subroutine
    module subroutine finish(self)
      type(distributed_t), intent(inout) :: self
    end subroutine
  end interface
end module

submodule (field_m) field_s
  implicit none
contains
  module procedure plus
    total = field_t(self%values + other%values)
  end procedure

  module procedure scaled
    product%values = factor * self%values
  end procedure

  module procedure start
    integer :: i
    associate (n => points / num_images())
      allocate (self%cells(n)[*])
      self%cells(:) = [(profile((this_image() - 1) * n + i), i = 1, n)]
    end associate
    sync all
  end procedure

  module procedure local
    allocate (local%values, source=self%cells)
  end procedure

  module procedure laplacian
    associate (me => this_image(), last => num_images(), n => size(self%cells))
      associate (wide => [self%cells(n)[merge(last, me - 1, me == 1)], self%cells, self%cells(1)[mod(me, last) + 1]])
        laplacian%values = wide(:n) - 2 * wide(2:n + 1) + wide(3:)
      end associate
    end associate
  end procedure

  module procedure take
    sync all
    self%cells(:) = field%values
    sync all
  end procedure

  module procedure finish
    if (allocated(self%cells)) deallocate (self%cells)
  end procedure
end submodule

program ring
  use field_m
  implicit none
  call simulate(steps=5)
contains
  subroutine simulate(steps)
    integer, value :: steps
    type(distributed_t) :: u
    type(field_t) :: mine
    real(wp) :: energy
    call u%start(12, spike)
    do while (steps > 0)
      u = u%local() + 0.25_wp * u%laplacian()
      steps = steps - 1
    end do
    mine = u%local()
    energy = sum(mine%values**2)
    call co_sum(energy)
    if (this_image() == 1) print '(f12.6)', energy
  end subroutine

  pure real(wp) function spike(i)
    integer, intent(in) :: i
    spike = merge(16, 0, i == 3)
  end function
end program
