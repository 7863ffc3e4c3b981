! Sections that no descriptor describes: substrings of arrays, and vector subscripts behind components.
program scattered
  implicit none
  type inner
    integer :: fixed(3, 2)
    integer, pointer :: p(:) => null()
  end type
  type outer
    type(inner), allocatable :: all(:)
    integer, allocatable :: v(:)
  end type
  type(outer) :: a(2)[*]
  character(4) :: words(2, 2)[*], local(2, 2)
  character(2) :: parts(2, 2)
  integer :: v(2) = [3, 1], none(0), got(2), stat, right
  right = mod(this_image(), 3) + 1
  local = reshape(['abcd', 'efgh', 'ijkl', 'mnop'], [2, 2])
  words = local
  allocate (a(2)%all(2), a(2)%v(3))
  a(2)%all(2)%fixed = reshape([1, 2, 3, 4, 5, 6], [3, 2])*this_image()
  a(2)%v(:) = this_image()
  sync all
  parts(2:1:-1, :) = words(:, :)[right](2:3)
  if (any(parts /= reshape(['fg', 'bc', 'no', 'jk'], [2, 2]))) error stop 1
  if (any(words([2, 1], 2)[right]//'x' /= ['mnopx', 'ijklx'])) error stop 2
  if (any(a(2)[right]%all(2)%fixed(v, 2) /= [6, 4]*right)) error stop 3
  if (from_host() /= right) error stop 7
  stat = -1
  got(2:1:-1) = a(2)[right, stat=stat]%v(::2)
  if (any(got /= right) .or. stat /= 0) error stop 4
  sync all
  a(2)[right]%all(2)%fixed(v, 1) = -v
  a(2)[right]%v(none) = 0
  words([2, 1], 1)[right](1:2) = local(:, 2)(3:4)
  sync all
  if (any(a(2)%all(2)%fixed(:, 1) /= [-1, 2*this_image(), -3]) .or. any(a(2)%v /= this_image())) error stop 5
  if (any(words(:, 1) /= ['opcd', 'klgh'])) error stop 6
contains
  integer function from_host()
    integer :: none
    parameter(none=0)
    if (right == none) then
      from_host = none
    else
      from_host = a(2)[right]%v(1)
    end if
  end function
end program
