! Coarray dummy arguments of every shape, associated with parts of coarrays.
module dummies
  implicit none
  type point
    integer :: x, y
  contains
    procedure, nopass :: value_on
  end type
contains
  subroutine explicit_shape(a, n, m, right)
    integer, intent(in) :: n, m, right
    integer :: a(n, 0:m)[*]
    if (a(2, 1)[right] /= 100*right + 2 + n + 2) error stop 1
    if (any(a(:, 0)[right] /= 100*right + [3, 4, 5])) error stop 2
    if (any(shape(a(2:, :)[right]) /= [n - 1, m + 1])) error stop 3
  end subroutine

  subroutine assumed_shape(a, right)
    integer :: a(-1:)[2, 0:*]
    integer, intent(in) :: right
    integer :: i, j
    i = mod(right - 1, 2) + 1
    j = (right - 1)/2
    if (a(0)[i, j] /= 100*right + 5) error stop 4
    if (any(a(:)[i, j] /= 100*right + [2, 5, 8, 11])) error stop 5
    sync all
    a(1:)[i, j] = [-1, -2]
    sync all
  end subroutine

  subroutine assumed_size(a, right)
    integer a, right
    dimension a(2, *)
    codimension a[*]
    if (any(a(:, 2)[right] /= 100*right + [6, 7])) error stop 6
  end subroutine

  pure integer function value_on(a, image)
    integer, intent(in) :: a[*], image
    value_on = a[image]
  end function

  subroutine structures(all, one, right)
    type(point) :: all(:)[*]
    class(point) :: one[*]
    integer, intent(in) :: right
    if (all(2)[right]%y /= 30*right .or. one[right]%x /= 2) error stop 7
  end subroutine

  subroutine texts(a, right)
    character(*) :: a(:)[*]
    integer, intent(in) :: right
    a(2)[right] = 'z'
    sync all
    if (a(1)[right] /= 'def' .or. a(2) /= 'z') error stop 8
  end subroutine
end module

program main
  use dummies
  implicit none
  integer :: saved(12)[*], i, right
  integer, allocatable :: allocated_one(:)[:]
  type(point) :: points(3)[*]
  character(3) :: words(3)[*]
  right = mod(this_image(), num_images()) + 1
  allocate (allocated_one(12)[*])
  saved = [(100*this_image() + i, i=1, 12)]
  allocated_one = saved
  points = [(point(i, 10*i*this_image()), i=1, 3)]
  words = ['abc', 'def', 'ghi']
  sync all
  call explicit_shape(saved(3:), 3, 1, right)
  call explicit_shape(allocated_one(3:), 3, 1, right)
  call assumed_size(allocated_one(4:), right)
  if (value_on(saved(7), right) /= 100*right + 7) error stop 9
  call structures(points(2:), points(2), right)
  call texts(words(2:), right)
  call assumed_shape(allocated_one(2::3), right)
  if (any(allocated_one(8:11) /= [-1, saved(9:10), -2])) error stop 10
end program
