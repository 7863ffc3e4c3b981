! Any image can be the source.
! standard: 2018
! requires: collectives.broadcast
! images: 1 2 5
! out: done
program broadcast_from_each_image
  implicit none
  integer :: row(3)
  integer :: me, n, i
  me = this_image()
  n = num_images()
  do i = 1, n
    row = me*[1, 2, 3]
    call co_broadcast(row, source_image=i)
    if (any(row /= i*[1, 2, 3])) error stop 1
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
