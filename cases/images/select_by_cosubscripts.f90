! Two cosubscripts select the image at that place in array element order.
! standard: 2008
! requires: images.cosubscripts
! images: 1 4 5
! out: done
program select_by_cosubscripts
  implicit none
  integer :: owner[2, 0:*]
  integer :: me, n, i
  me = this_image()
  n = num_images()
  owner = me
  sync all
  do i = 1, n
    if (owner[mod(i - 1, 2) + 1, (i - 1)/2] /= i) error stop 1
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
