! No image leaves a barrier early when barriers follow each other closely.
! standard: 2008
! requires: sync.all
! images: 2 3 8
! out: done
program all_repeated
  implicit none
  integer :: cell[*]
  integer :: me, n, right, left, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  do i = 1, 100
    cell[right] = 1000*i + me
    sync all
    if (cell /= 1000*i + left) error stop 1
    sync all
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
