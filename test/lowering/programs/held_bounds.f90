! The runtime learns the bounds of a coarray that is a component of a local variable, however that is optimised.
module holders
  implicit none
  type cell
    integer :: i
  end type
  type holder
    type(cell), allocatable :: row(:)[:]
  contains
    procedure :: set_up
  end type
contains
  subroutine set_up(self, other)
    class(holder), intent(inout) :: self
    class(holder), intent(inout), optional :: other
    allocate (self%row(3:5)[*])
    if (present(other)) allocate (other%row(1)[*])
  end subroutine
end module

use holders
implicit none
block
  type(holder) :: direct, bound, passed
  type(cell), allocatable :: source(:)[:]
  type(cell) :: got(3)
  integer :: next, k
  next = modulo(this_image(), num_images()) + 1
  allocate (direct%row(3:5)[*], source(0:3)[*])
  call bound%set_up()
  call allocate_row(passed%row)
  source = [(cell(10*this_image() + k), k = 0, 3)]
  direct%row = source(1:)
  bound%row = source(1:)
  passed%row = source(1:)
  sync all
  got = [direct%row(3)[next], bound%row(4)[next], passed%row(5)[next]]
  if (any(got%i /= 10*next + [1, 2, 3])) error stop 1
  sync all
end block
contains
  subroutine allocate_row(row)
    type(cell), allocatable :: row(:)[:]
    allocate (row(3:5)[*])
  end subroutine
end
