! Sections with an omitted bound beside a vector, with no elements, and coarrays that are components.
program odd_sections
  use, intrinsic :: iso_fortran_env, only: notify_type
  implicit none
  type pair
    integer :: a, b
  end type
  type holder
    integer, allocatable :: grid(:, :)[:]
    character, allocatable :: text(:, :)[:]
    character(3, kind=4), allocatable :: word[:]
    type(pair), allocatable :: one[:]
    real(8), allocatable :: number[:]
  end type
  type(holder) :: h
  type(pair) :: pairs(3)[*]
  type(notify_type) :: arrived[*]
  integer :: table(2:5, 2)[*], got(3, 2), none(0), next, i
  character :: letters(2, 2)
  next = mod(this_image(), num_images()) + 1
  table = reshape([(i*this_image(), i = 1, 8)], [4, 2])
  allocate (h%grid(2:5, 2)[*], h%text(3, 0:1)[*], h%word[*], h%one[*], h%number[*])
  h%grid = table
  h%text = reshape(['a', 'b', 'c', 'd', 'e', 'f'], [3, 2])
  sync all
  got = table(3:, [2, 1])[next]
  if (any([got] /= next*[6, 7, 8, 2, 3, 4])) error stop 1
  got = h%grid(:4, :)[next]
  if (any([got] /= next*[1, 2, 3, 5, 6, 7])) error stop 2
  letters = h%text(::2, :)[next]
  if (any([letters] /= ['a', 'c', 'd', 'f'])) error stop 3
  h%word[next] = 4_'xyz'
  h%number[next] = 2.5
  h%one[next] = pair(next, 2)
  sync all
  if (h%word /= 4_'xyz' .or. h%one%a /= this_image() .or. h%one%b /= 2) error stop 4
  if (h%number /= 2.5d0) error stop 5
  pairs(3:1)[next, notify=arrived]%b = none
  notify wait (arrived)
end program
