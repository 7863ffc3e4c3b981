! An allocatable coarray dummy argument as the argument of one that is not allocatable.
program passed_on
  implicit none
  integer, allocatable :: a(:, :)[:]
  character(3), allocatable :: word[:]
  integer :: me, next
  me = this_image()
  next = mod(me, num_images()) + 1
  call outer(a, word)
  if (any([a] /= [0, 0, 1, 0, 0, 0]*(modulo(me - 2, num_images()) + 1))) error stop 1
contains
  subroutine outer(d, w)
    integer, allocatable, intent(inout) :: d(:, :)[:]
    character(3), allocatable, intent(inout) :: w[:]
    allocate (d(3, 0:1)[*], w[*])
    d = 0
    w = repeat(achar(48 + me), 3)
    sync all
    call mark(d(3:1:-2, :))
    ! Only one image calls, so nothing here may synchronise.
    if (me == 1) then
      if (first(w) /= '2') error stop 2
    end if
    sync all
    if (.not. allocated(d) .or. lbound(d, 2) /= 0) error stop 3
  end subroutine
  subroutine mark(e)
    integer :: e(:, :)[*]
    e(1, 1)[next] = me
  end subroutine
  character function first(text)
    character(*), intent(in) :: text[*]
    first = text[next]
  end function
end program
