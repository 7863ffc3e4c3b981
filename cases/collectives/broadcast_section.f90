! Broadcasting a matrix row leaves the other rows alone.
! standard: 2018
! requires: collectives.broadcast
! images: 1 3
! out: done
program broadcast_section
  implicit none
  integer :: grid(3, 2)
  integer :: me, n
  me = this_image()
  n = num_images()
  grid = me
  call co_broadcast(grid(2, :), n)
  if (any(grid(2, :) /= n)) error stop 1
  if (any(grid(1:3:2, :) /= me)) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
