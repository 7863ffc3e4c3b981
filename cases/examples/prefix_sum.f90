! Recursive doubling gives each image the sum over the images up to it.
! standard: 2008
! requires: examples.series
! images: 1 5 8
! out: done
program prefix_sum
  implicit none
  integer :: partial[*], distance, taken
  integer :: me, n
  me = this_image()
  n = num_images()
  partial = me
  distance = 1
  do while (distance < n)
    sync all
    taken = 0
    if (me > distance) taken = partial[me - distance]
    sync all
    partial = partial + taken
    distance = 2*distance
  end do
  if (partial /= me*(me + 1)/2) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
