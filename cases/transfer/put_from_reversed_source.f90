! A reversed local array is written to a contiguous remote one.
! standard: 2008
! requires: transfer.section
! images: 1 2
! out: done
program put_from_reversed_source
  implicit none
  integer :: row(4)[*], source(4)
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  source = me*[1, 2, 3, 4]
  row(:)[right] = source(4:1:-1)
  sync all
  if (any(row /= left*[4, 3, 2, 1])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
