! Writing to and reading from a failed image without STAT= is no error.
! standard: 2018
! requires: failed.access
! images: 2
! optional: failed-images
! out: done
program access_without_stat_continues
  implicit none
  integer :: cell[*] = 1, copy
  integer :: me, stat
  me = this_image()
  if (me == 2) fail image
  sync all (stat=stat)
  cell[2] = 5
  copy = cell[2]
  if (cell /= 1) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
