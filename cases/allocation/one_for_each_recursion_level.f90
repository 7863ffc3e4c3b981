! Each level of a recursion has its own local coarray.
! standard: 2008
! requires: allocation.automatic
! images: 1 2
! out: done
program one_for_each_recursion_level
  implicit none
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  call descend(3)
  if (this_image() == 1) print '(a)', 'done'
contains
  recursive subroutine descend(depth)
    integer, intent(in) :: depth
    integer, allocatable :: level[:]
    allocate (level[*])
    level = 10*depth + me
    if (depth > 1) call descend(depth - 1)
    sync all
    if (level[right] /= 10*depth + right) error stop 1
    sync all
  end subroutine
end program
