! STAT= in the selector of an assignment's variable becomes zero.
! standard: 2018
! requires: found.transfer
! images: 2
! out: done
program selector_stat_on_put
  implicit none
  integer :: cell[*], stat
  stat = -1
  cell[3 - this_image(), stat=stat] = 4
  if (stat /= 0) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
