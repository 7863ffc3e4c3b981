! A coarray allocated again takes the new cobounds.
! standard: 2008
! requires: allocation.allocate
! images: 1 4
! out: done
program new_cobounds_each_time
  implicit none
  integer, allocatable :: cell[:, :]
  integer :: me, n, i
  me = this_image()
  n = num_images()
  do i = 1, 3
    allocate (cell[i, *])
    cell = me
    sync all
    if (cell[mod(n - 1, i) + 1, (n - 1)/i + 1] /= n) error stop 1
    deallocate (cell)
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
