! A whole rank-two array is read from one neighbour and written to the other.
! standard: 2008
! requires: transfer.get transfer.put
! images: 1 3
! out: done
program whole_array
  implicit none
  integer :: origin(3, 2)[*], inbox(3, 2)[*], copy(3, 2), base(3, 2)
  integer :: me, n, right, left, i
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  base = reshape([(i, i=1, 6)], [3, 2])
  origin = base + 10*me
  sync all
  copy = origin(:, :)[right]
  if (any(copy /= base + 10*right)) error stop 1
  inbox(:, :)[right] = origin
  sync all
  if (any(inbox /= base + 10*left)) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
