! Each iteration of DO CONCURRENT reads from a different image.
! standard: 2008
! requires: examples.concurrent
! images: 1 5
! out: done
program concurrent_gather
  implicit none
  integer :: cell[*], gathered(8)
  integer :: me, n, i
  me = this_image()
  n = num_images()
  cell = me**2
  sync all
  do concurrent (i=1:n)
    gathered(i) = cell[i]
  end do
  if (sum(gathered(:n)) /= n*(n + 1)*(2*n + 1)/6) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
