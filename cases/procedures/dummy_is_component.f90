! A component of a coarray is itself a coarray that can be passed on.
! standard: 2008
! requires: procedures.dummy
! images: 1 3
! out: done
program dummy_is_component
  implicit none
  type pair
    integer :: key, item
  end type
  type(pair) :: entry[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  entry = pair(-1, me)
  sync all
  call inspect(entry%item)
  if (this_image() == 1) print '(a)', 'done'
contains
  subroutine inspect(cell)
    integer, intent(in) :: cell[*]
    if (cell[right] /= right) error stop 1
  end subroutine
end program
