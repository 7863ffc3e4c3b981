! The image set may be a strided array section.
! standard: 2008
! requires: sync.images
! images: 3 5
! out: done
program images_strided_set
  implicit none
  integer :: cell[*], neighbours(3)
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  neighbours = [left, -1, right]
  cell = me
  sync images (neighbours(1:3:2))
  if (cell[left] /= left .or. cell[right] /= right) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
