! A section that runs backwards overlaps its source, although it starts beyond the source's end.
! standard: 2008
! requires: transfer.overlap
! images: 1 3
! out: done
program overlap_backwards
  implicit none
  integer :: cells(6)[*]
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  cells = [1, 2, 3, 4, 5, 6]
  sync all
  cells(5:2:-1)[right] = cells(1:4)[right]
  sync all
  if (any(cells /= [1, 4, 3, 2, 1, 6])) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
