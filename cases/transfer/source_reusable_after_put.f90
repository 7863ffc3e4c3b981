! The source of a put may be changed as soon as the assignment ends.
! standard: 2008
! requires: transfer.put
! images: 1 2
! out: done
program source_reusable_after_put
  implicit none
  integer :: row(3)[*], buffer
  integer :: me, n, right, left, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  do i = 1, 3
    buffer = me*i
    row(i)[right] = buffer
    buffer = -1
  end do
  sync all
  if (any(row /= left*[1, 2, 3])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
