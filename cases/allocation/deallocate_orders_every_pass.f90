! Every DEALLOCATE of a loop orders the images.
! standard: 2008
! requires: allocation.deallocate
! images: 2 3
! out: done
program deallocate_orders_every_pass
  implicit none
  integer, allocatable :: scratch[:]
  integer :: cell[*]
  integer :: me, n, right, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  do i = 1, 50
    allocate (scratch[*])
    cell[right] = i
    deallocate (scratch)
    if (cell /= i) error stop 1
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
