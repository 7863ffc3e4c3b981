! Arguments and specifiers that gfortran drops, reads when absent, or takes only in one form.
program arguments
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type record
    integer, allocatable :: v(:)
    character(:), allocatable :: name
  end type
  type(event_type) :: posted[*]
  type(record) :: r
  integer :: a(3)[*], me, right, count
  me = this_image()
  right = mod(me, num_images()) + 1
  event post (posted)
  event post (posted)
  event post (posted)
  event wait (posted, until_count=min(num_images(), 2))
  call event_query(posted, count)
  if (count /= 1) error stop 1
  a = me
  sync all
  if (me > 0) call double(a(2:)[right])
  sync images ([1_8, 2_8, 3_8])
  if (any(a /= [me, 2*me, 2*me]) .or. any(image_status([1, 2]) /= 0)) error stop 2
  call total(me)
  if (me /= 6) error stop 3
  if (right /= 1) allocate (r%v(right:2*right), source=right)
  r%name = repeat('x', right)
  call co_broadcast(r, 1)
  if (lbound(r%v, 1) /= 2 .or. size(r%v) /= 3 .or. any(r%v /= 2) .or. len(r%name) /= 2) error stop 4
  if (image_index(a, [0]) /= 0) error stop 5
contains
  subroutine double(x)
    integer, intent(inout) :: x(:)
    x = 2*x
  end subroutine
  subroutine total(x, receiver)
    integer, intent(inout) :: x
    integer, intent(in), optional :: receiver
    call co_sum(x, receiver)
  end subroutine
end program
