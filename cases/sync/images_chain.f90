! Order passes along a chain, so each image may read all those before it.
! standard: 2008
! requires: sync.transitive sync.images
! images: 1 3 6
! out: done
program images_chain
  implicit none
  integer :: cell[*]
  integer :: me, n, i
  me = this_image()
  n = num_images()
  cell = me**2
  if (me > 1) sync images (me - 1)
  do i = 1, me
    if (cell[i] /= i**2) error stop 1
  end do
  if (me < n) sync images (me + 1)
  if (this_image() == 1) print '(a)', 'done'
end program
