! Structures in the coarrays of a BLOCK, and a component that is assigned its counterpart on another image.
module hidden_cells
  private :: cell
  type cell
    integer :: i
  end type
  type crate
    type(cell), allocatable :: row(:)[:]
  end type
end module

use hidden_cells, only: crate
implicit none
integer :: next, previous, k
character(2) :: names(2)
type cell
  integer :: i
  character(2) :: name
end type
type bag
  integer, allocatable :: v(:)
  type(cell), allocatable :: cells(:)
end type
type holder
  type(cell), allocatable :: row(:)[:]
end type
next = modulo(this_image(), num_images()) + 1
previous = modulo(this_image() - 2, num_images()) + 1
block
  type(cell), allocatable :: row(:)[:]
  type(bag), allocatable :: one[:]
  type(holder) :: h
  type(cell) :: got(2)
  allocate (row(0:2)[*], h%row(2)[*], one[*])
  row = [(cell(10*this_image() + k, 'r'), k = 0, 2)]
  h%row = row(1:)
  one%cells = [cell(1, 'ab'), cell(2, 'cd'), cell(3, 'ef')]
  sync all
  do k = 1, 2
    got(k) = row(k - 1)[next]
  end do
  if (any(got%i /= 10*next + [0, 1])) error stop 1
  got = h%row([2, 1])[next]
  if (any(got%i /= 10*next + [2, 1])) error stop 2
  names = one[next]%cells(::2)%name
  if (any(names /= ['ab', 'ef'])) error stop 3
  sync all
  k = 2
  row(k)[next] = cell(-this_image(), 'p')
  sync all
  if (row(2)%i /= -previous .or. row(1)%i /= 10*this_image() + 1) error stop 4
end block
block
  type(crate) :: c
  allocate (c%row(2)[*])
  c%row(1)%i = this_image()
  sync all
  c%row(2) = c%row(1)[next]
  if (c%row(2)%i /= next) error stop 8
end block
call counterparts()
contains
  subroutine counterparts()
    type(bag), save :: bags(4)[*]
    allocate (bags(1)%v(0:2))
    bags(1)%v(:) = 10*this_image() + [0, 1, 2]
    sync all
    bags(2)%v = bags(1)[next]%v
    bags(3)%v = bags(1)[next]%v(1:)
    bags(4)%v = bags(1)[next]%v(:1) + 100
    if (lbound(bags(2)%v, 1) /= 0 .or. any(bags(2)%v /= 10*next + [0, 1, 2])) error stop 5
    if (lbound(bags(3)%v, 1) /= 1 .or. any(bags(3)%v /= 10*next + [1, 2])) error stop 6
    if (any(bags(4)%v /= 10*next + [100, 101])) error stop 7
    sync all
  end subroutine
end
