! The order of the indices in an image set does not matter.
! standard: 2008
! requires: sync.images
! images: 3 4
! out: done
program images_in_any_order
  implicit none
  integer :: cell[*]
  integer :: me, n, left, i
  me = this_image()
  n = num_images()
  left = modulo(me - 2, n) + 1
  cell = me
  sync images ([(modulo(me + i - 1, n) + 1, i=1, n - 1)])
  if (cell[left] /= left) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
