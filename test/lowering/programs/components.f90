! A component on another image, read in every kind of statement and written from every kind of value.
module boxes
  implicit none
  type point
    integer :: x, y
  end type
  type box
    integer, allocatable :: v(:), grid(:, :)
    real, allocatable :: scalar
    type(point), allocatable :: points(:)
    type(point) :: origin
  end type
  type(box) :: own[*]
contains
  subroutine within_module(right)
    integer, intent(in) :: right
    own[right]%v(1) = own[right]%v(2) + 1
  end subroutine
  subroutine through_dummies(one, all, every_other, n, right)
    integer, intent(in) :: n, right
    type(box) :: one[*], all(n)[*], every_other(0:)[*]
    if (every_other(1)[right]%v(1) /= right) error stop 22
    call inquire_about_allocation
    if (one[right]%v(1) /= right .or. any(all(n)[right]%v /= [right, 5])) error stop 21
    sync all
    all(n)[right]%v(2) = 6
  contains
    subroutine inquire_about_allocation
      if (.not. allocated(one[right]%v) .or. allocated(all(1)[right]%grid)) error stop 20
    end subroutine
  end subroutine
end module

program components
  use boxes
  implicit none
  type(box) :: d[*], several(3)[*]
  integer :: me, right, left, i, w(3), atom[*]
  me = this_image()
  right = mod(me, 3) + 1
  left = mod(me + 1, 3) + 1
  allocate (d%v(3), d%grid(2, 2), d%scalar, d%points(2), own%v(2), several(3)%v(2))
  d%v(:) = [me, 10*me, 1]
  d%grid(:, :) = me
  d%scalar = me
  d%points(:) = [point(me, 1), point(me, 2)]
  d%origin = point(-me, 0)
  own%v(:) = me
  several(3)%v(:) = [me, 5]
  atom = 0
  w = 0
  sync all
  if (d[right]%v(1) == d%v(1) .or. d[2]%v(1) <= d[1]%v(1)) error stop 1
  w(d[right]%v(1)) = 1
  if (w(right) /= 1) error stop 2
  do i = 1, d[right]%v(1)
  end do
  if (i /= right + 1) error stop 3
  select case (d[2]%v(1))
  case (2)
  case default
    error stop 4
  end select
  if (me == 0) then
  else if (d[right]%v(d[left]%origin%y + 2) /= 10*right) then
    error stop 5
  end if
  associate (value => (d[right]%scalar))
    if (value /= right) error stop 6
  end associate
  where (d[right]%v > 9) w = d[right]%v
  if (w(2) /= 10*right) error stop 7
  if (sum(d[right]%grid) /= 4*right .or. any(d[right]%points(:)%y /= [1, 2])) error stop 8
  i = d[right]%v(d[left]%v(3))
  if (i /= right) error stop 9
  call atomic_add(atom[d[right]%v(1)], me)
  sync images (d[right]%v(1:0))
  sync all
  if (atom /= left) error stop 10
  d[right]%grid(1, :) = -d%v(1:2)
  d[right]%grid(2, 1) = d[left]%v(2)
  d[right]%scalar = 2*d%v(1)
  d[right]%points(1) = d[left]%origin
  call within_module(right)
  call through_dummies(several(3), several(2:), several(::2), 2, right)
  sync all
  if (any(d%grid(1, :) /= -[left, 10*left]) .or. d%grid(2, 1) /= 10*right) error stop 11
  if (d%scalar /= 2*left .or. d%points(1)%x /= -right) error stop 12
  if (own%v(1) /= me + 1 .or. several(3)%v(2) /= 6) error stop 13
end program
