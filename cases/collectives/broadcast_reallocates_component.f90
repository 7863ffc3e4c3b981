! CO_BROADCAST acts as an assignment, so it gives a component the source's size.
! standard: 2018
! requires: collectives.broadcast
! images: 1 3
! out: done
program broadcast_reallocates_component
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine
  integer :: me, n
  me = this_image()
  n = num_images()
  if (me > 1) mine%items = [0]
  if (me == n) mine%items = [4, 5, 6]
  call co_broadcast(mine, n)
  if (.not. allocated(mine%items)) error stop 1
  if (size(mine%items) /= 3) error stop 2
  if (any(mine%items /= [4, 5, 6])) error stop 3
  if (this_image() == 1) print '(a)', 'done'
end program
