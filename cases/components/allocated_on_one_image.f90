! One image allocates a component alone, and the others can tell.
! standard: 2008
! requires: components.allocatable components.inquiry
! images: 2 3
! out: done
program allocated_on_one_image
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine[*]
  integer :: me, n, i
  me = this_image()
  n = num_images()
  if (me == n) allocate (mine%items(2))
  sync all
  do i = 1, n
    if (allocated(mine[i]%items) .neqv. i == n) error stop 1
  end do
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
