! A coarray dummy may be optional.
! standard: 2008
! requires: procedures.dummy
! images: 1 2
! out: done
program optional_dummy
  implicit none
  integer :: cell[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  cell = me
  sync all
  if (peek(cell) /= right) error stop 1
  if (peek() /= -1) error stop 2
  if (this_image() == 1) print '(a)', 'done'
contains
  integer function peek(source)
    integer, intent(in), optional :: source[*]
    peek = -1
    if (present(source)) peek = source[right]
  end function
end program
