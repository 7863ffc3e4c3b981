! A successful MOVE_ALLOC zeroes STAT.
! standard: 2018
! requires: allocation.move
! images: 1 2
! out: done
program move_with_stat
  implicit none
  integer, allocatable :: draft[:], kept[:]
  integer :: stat
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  allocate (draft[*])
  draft = me
  stat = -1
  call move_alloc(draft, kept, stat=stat)
  if (stat /= 0) error stop 1
  if (kept[right] /= right) error stop 2
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
