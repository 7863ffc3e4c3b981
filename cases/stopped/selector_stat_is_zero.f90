! STAT= in an image selector reports failure only, so it is zero for a stopped image.
! standard: 2018
! requires: termination.data-remains failed.selector
! images: 2
! out: done
program selector_stat_is_zero
  implicit none
  integer :: cell[*] = 5, copy
  integer :: me, stat
  me = this_image()
  if (me == 2) stop
  sync all (stat=stat)
  copy = cell[2, stat=stat]
  if (stat /= 0 .or. copy /= 5) error stop 1
  stat = -1
  cell[2, stat=stat] = 6
  if (stat /= 0) error stop 2
  if (cell[2] /= 6) error stop 3
  if (this_image() == 1) print '(a)', 'done'
end program
