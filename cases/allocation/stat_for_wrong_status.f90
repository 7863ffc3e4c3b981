! Allocating twice and deallocating twice give a positive STAT=.
! standard: 2008
! requires: allocation.stat
! images: 1 2
! out: done
program stat_for_wrong_status
  implicit none
  integer, allocatable :: row(:)[:]
  integer :: stat
  stat = -1
  allocate (row(2)[*], stat=stat)
  if (stat /= 0) error stop 1
  allocate (row(2)[*], stat=stat)
  if (stat <= 0) error stop 2
  deallocate (row, stat=stat)
  if (stat /= 0) error stop 3
  deallocate (row, stat=stat)
  if (stat <= 0) error stop 4
  if (this_image() == 1) print '(a)', 'done'
end program
