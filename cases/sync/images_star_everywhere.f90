! SYNC IMAGES (*) on every image acts as a barrier.
! standard: 2008
! requires: sync.star
! images: 1 2 5
! out: done
program images_star_everywhere
  implicit none
  integer :: cell[*]
  integer :: me, n, right, left, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  do i = 1, 10
    cell[right] = i*me
    sync images (*)
    if (cell /= i*left) error stop 1
    sync images (*)
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
