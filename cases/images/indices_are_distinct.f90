! Every image has its own index, and all agree on the number of images.
! standard: 2008
! requires: images.index images.count
! images: 1 2 5
! out: done
program indices_are_distinct
  implicit none
  integer :: own_index[*], own_count[*]
  integer :: me, n, i
  me = this_image()
  n = num_images()
  own_index = me
  own_count = n
  sync all
  if (me < 1 .or. me > n) error stop 1
  do i = 1, n
    if (own_index[i] /= i) error stop 2
    if (own_count[i] /= n) error stop 3
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
