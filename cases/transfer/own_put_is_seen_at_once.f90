! Within a segment, an image reads back what it last wrote to another image.
! standard: 2008
! requires: transfer.put transfer.get
! images: 1 2
! out: done
program own_put_is_seen_at_once
  implicit none
  integer :: cell[*]
  integer :: me, n, right, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  do i = 1, 5
    cell[right] = i
    if (cell[right] /= i) error stop 1
  end do
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
