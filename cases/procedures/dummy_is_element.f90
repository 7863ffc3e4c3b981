! A scalar dummy bound to one element reaches that element on other images.
! standard: 2008
! requires: procedures.dummy
! images: 1 3
! out: done
program dummy_is_element
  implicit none
  integer :: row(4)[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  row = 0
  sync all
  call send(row(3))
  sync all
  if (any(row /= [0, 0, left, 0])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
contains
  subroutine send(cell)
    integer, intent(inout) :: cell[*]
    cell[right] = me
  end subroutine
end program
