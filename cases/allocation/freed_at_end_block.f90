! END BLOCK frees the block's coarray and synchronises.
! standard: 2008
! requires: allocation.automatic
! images: 1 3
! out: done
program freed_at_end_block
  implicit none
  integer :: cell[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  block
    integer, allocatable :: scratch(:)[:]
    allocate (scratch(2)[*])
    cell[right] = me
  end block
  if (cell /= left) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
