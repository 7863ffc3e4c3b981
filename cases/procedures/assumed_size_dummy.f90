! An assumed-size dummy starts at the element that was passed.
! standard: 2008
! requires: procedures.dummy
! images: 1 2
! out: done
program assumed_size_dummy
  implicit none
  integer :: row(5)[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  row = me*[1, 2, 3, 4, 5]
  sync all
  call inspect(row(3))
  if (this_image() == 1) print '(a)', 'done'
contains
  subroutine inspect(tail)
    integer, intent(in) :: tail(*)[*]
    if (tail(2)[right] /= 4*right) error stop 1
  end subroutine
end program
