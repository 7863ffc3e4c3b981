! The values in an allocatable component are broadcast, not its address.
! standard: 2018
! requires: collectives.broadcast
! images: 1 3
! out: done
program broadcast_allocatable_component
  implicit none
  type bag
    integer, allocatable :: items(:)
  end type
  type(bag) :: mine
  integer :: me, n
  me = this_image()
  n = num_images()
  mine%items = me*[1, 2, 3]
  call co_broadcast(mine, n)
  if (any(mine%items /= n*[1, 2, 3])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
