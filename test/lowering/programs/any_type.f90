! Polymorphic coarrays, collectives of structures, hidden types, and parts of coarrays as arguments.
module figures
  implicit none
  type figure
    integer :: sides = 0
  end type
  type, extends(figure) :: solid
    real(8) :: height = 0
  end type
  type tally
    integer :: n
  contains
    procedure :: set
    generic :: assignment(=) => set
  end type
  type album
    class(figure), allocatable :: pages(:)
    type(album), allocatable :: more
  end type
contains
  impure elemental subroutine set(to, from)
    class(tally), intent(out) :: to
    type(tally), intent(in) :: from
    to%n = from%n + 1000
  end subroutine

  pure type(tally) function added(a, b)
    type(tally), intent(in) :: a, b
    added%n = 10*a%n + b%n
  end function
end module

program any_type
  use figures
  implicit none
  type pair
    integer :: key, item
  end type
  class(figure), allocatable :: row(:)[:]
  class(*), allocatable :: anything[:]
  type(pair) :: pairs(3)[*]
  type(tally) :: few, many(300)
  type(album) :: albums(2)
  integer :: me, i
  me = this_image()
  allocate (row(0:2)[*], source=[(solid(10*me + i, 0.5), i=0, 2)])
  allocate (anything[*], source=me)
  pairs = [(pair(i, me), i=1, 3)]
  sync all
  if (any(row(:)[2]%sides /= [20, 21, 22]) .or. row(2)[3]%sides /= 32) error stop 1
  select type (anything)
  type is (integer)
    if (anything[2] /= 2) error stop 2
  end select
  block
    type pair
      real :: other
    end type
    if (pairs(2)[3]%item /= 3) error stop 3
  end block
  sync all
  call mark(pairs(3:1:-2)%item)
  if (any(pairs%item /= [-1, me, me]) .or. any(pairs%key /= [1, 2, 3])) error stop 4
  few%n = me
  many%n = me
  call co_reduce(few, added)
  call co_reduce(many, added)
  if (few%n /= 123 .or. any(many%n /= 123)) error stop 5
  if (me == 2) then
    allocate (albums(2)%more)
    allocate (albums(2)%more%pages(2), source=solid(4, 2))
  else
    allocate (albums(1)%pages(1))
  end if
  call co_broadcast(albums, 2)
  if (me == 2) albums(2)%more%pages%sides = 4
  if (allocated(albums(1)%pages) .or. albums(2)%more%pages(2)%sides /= 4) error stop 6
  if (.not. same_type_as(albums(2)%more%pages, solid())) error stop 7
contains
  subroutine mark(items)
    integer :: items(:)[*]
    items(2)[mod(me, 3) + 1] = -1
    sync all
    if (items(2) /= -1) error stop 8
  end subroutine
end program
