! DIM= of the cobound inquiries need not be a constant.
! standard: 2008
! requires: images.cobounds images.cosubscripts
! images: 1 5
! out: done
program dim_chosen_at_run_time
  implicit none
  integer :: grid[2:3, 0:*], place(2), upper(2)
  integer :: me, n, i
  me = this_image()
  n = num_images()
  do i = 1, 2
    place(i) = this_image(grid, i) - lcobound(grid, i)
    upper(i) = ucobound(grid, i)
  end do
  if (place(1) + 2*place(2) /= me - 1) error stop 1
  if (any(upper /= [3, (n - 1)/2])) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
