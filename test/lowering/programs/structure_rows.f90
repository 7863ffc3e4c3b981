! Structures are put into sections of lower rank than their coarray.
implicit none
type cell
  integer :: i
  real :: r
end type
type(cell) :: grid(2, 2, 3)[*], one, row(3)
type(cell), allocatable :: heap(:, :, :)[:]
integer :: next, previous, k
next = modulo(this_image(), num_images()) + 1
previous = modulo(this_image() - 2, num_images()) + 1
allocate (heap(2, 2, 3)[*])
grid = cell(0, 0)
heap = cell(0, 0)
one = cell(this_image(), 0.5)
row = [(cell(10*this_image() + k, k), k = 1, 3)]
grid(2, 2, :) = row
sync all
grid(1, 1, :)[next] = one
grid(1, 2, 3:1:-1)[next] = row
grid(2, 1, 2:1)[next] = cell(-1, -1)
heap(1, 1, 1:2)[next] = row(2:)
heap(2, 2, :)[next] = grid(2, 2, :)[previous]
sync all
if (any(grid(1, 1, :)%i /= previous) .or. any(grid(1, 1, :)%r /= 0.5)) error stop 1
if (any(grid(1, 2, :)%i /= 10*previous + [3, 2, 1])) error stop 2
if (any(grid(2, 1, :)%i /= 0)) error stop 3
if (any(heap(1, 1, :)%r /= [2, 3, 0])) error stop 4
if (any(heap(2, 2, :)%i /= 10*(modulo(previous - 2, num_images()) + 1) + [1, 2, 3])) error stop 5
call through_dummy(grid(:, :, 3))
contains
  subroutine through_dummy(pair)
    type(cell) :: pair(4)[*]
    sync all
    pair(::2)[next] = one
    sync all
    if (any(pair(::2)%i /= previous) .or. pair(4)%i /= 10*this_image() + 3) error stop 6
  end subroutine
end
