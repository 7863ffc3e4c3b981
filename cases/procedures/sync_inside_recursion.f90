! A recursive procedure passes a coarray down and synchronises at each level.
! standard: 2008
! requires: procedures.dummy sync.all
! images: 1 3 4
! out: done
program sync_inside_recursion
  implicit none
  integer :: cell[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  cell = me
  call rotate(cell, n + 1)
  if (cell /= right) error stop 1
  if (this_image() == 1) print '(a)', 'done'
contains
  recursive subroutine rotate(token, steps)
    integer, intent(inout) :: token[*]
    integer, intent(in) :: steps
    integer :: taken
    if (steps == 0) return
    sync all
    taken = token[right]
    sync all
    token = taken
    call rotate(token, steps - 1)
  end subroutine
end program
